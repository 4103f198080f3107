using PopLab.Grading.Compiling;
using static PopLab.Tests.Compiling.TinyCourse;

namespace PopLab.Tests.Compiling;

/// <summary>Refused code is only ever compiled here, never run.</summary>
public class RefusalTests
{
    [Theory]
    [InlineData("File.ReadAllText(\"data.txt\");", "File.ReadAllText is not allowed: a solution may not read or write files")]
    [InlineData("using StreamWriter writer = new(\"out.csv\");", "files")]
    [InlineData("_ = new HttpClient();", "network")]
    [InlineData("System.Diagnostics.Process.GetCurrentProcess();", "programs")]
    [InlineData("Environment.GetEnvironmentVariable(\"SEED\");", "environment")]
    [InlineData("Environment.Exit(0);", "Environment.Exit would stop")]
    [InlineData("Console.ReadLine();", "Console.ReadLine waits")]
    [InlineData("Func<string> ask = Console.ReadLine;", "Console.ReadLine waits")]
    [InlineData("Console.In.ReadLine();", "Console.In waits")]
    [InlineData("Console.SetOut(new StringWriter());", "control the console")]
    [InlineData("Console.OpenStandardOutput();", "control the console")]
    [InlineData("new Thread(() => { }).Start();", "threads")]
    [InlineData("Task.Run(() => 1);", "threads")]
    [InlineData("Parallel.For(0, 2, i => { });", "threads")]
    [InlineData("new[] { n }.AsParallel().Sum();", "threads")]
    [InlineData("Action wait = async () => { };", "async")]
    [InlineData("GetType().GetMethods();", "Type.GetMethods")]
    [InlineData("_ = new Exception().TargetSite;", "reflection")]
    [InlineData("Activator.CreateInstance(typeof(object));", "reflection")]
    [InlineData("System.Linq.Expressions.Expression<Func<int>> one = () => 1; one.Compile();", "make code")]
    [InlineData("dynamic d = n; n = d + 1;", "dynamic")]
    [InlineData("unsafe { }", "unsafe")]
    [InlineData("System.Runtime.CompilerServices.Unsafe.Add(ref n, 1) = 0;", "Unsafe")]
    [InlineData("System.Runtime.InteropServices.MemoryMarshal.CreateSpan(ref n, 2);", "MemoryMarshal")]
    [InlineData("System.Runtime.InteropServices.Marshal.AllocHGlobal(8);", "Marshal")]
    [InlineData("System.Numerics.Vector.LoadUnsafe(ref n);", "LoadUnsafe")]
    [InlineData("Span<double> buffer = stackalloc double[(int)n];", "stackalloc")]
    [InlineData("GC.Collect();", "GC.Collect")]
    [InlineData("_ = AppContext.BaseDirectory;", "AppContext.BaseDirectory")]
    [InlineData("_ = AppDomain.CurrentDomain;", "AppDomain")]
    public void A_refused_call_is_named_with_its_line(string statement, string message) =>
        Beside(GrowthWith(statement + " return n;")).BrokenAt("Growth.cs:4", message);

    [Theory]
    [InlineData("", "~Growth() { }", "finalizer")]
    [InlineData("", "[System.Runtime.CompilerServices.ModuleInitializer] internal static void Start() { }", "ModuleInitializer")]
    [InlineData("using System.Runtime.InteropServices;", "[DllImport(\"m\")] static extern double cbrt(double x);", "native")]
    [InlineData("using System.Runtime.InteropServices;", "[StructLayout(LayoutKind.Explicit)] struct Both { [FieldOffset(0)] long a; }",
        "StructLayout")]
    [InlineData("using Notes = System.IO.File;", "bool Has() => Notes.Exists(\"x\");", "File.Exists")]
    [InlineData("using static System.IO.File;", "bool Has() => Exists(\"x\");", "File.Exists")]
    [InlineData("global using static System.Runtime.CompilerServices.Unsafe;", "string Cast(object x) => As<string>(x);", "Unsafe.As")]
    [InlineData("", "static readonly string Data = \\u0046ile.ReadAllText(\"x\");", "File.ReadAllText")]
    public void Refusal_goes_by_symbol_and_covers_declarations(string usings, string member, string message) =>
        Beside(GrowthWith("return n;", member, usings)).BrokenAt("Growth.cs:6", message);

    [Fact]
    public void A_refused_name_in_a_comment_a_string_or_a_type_of_ones_own_is_harmless() =>
        Beside(GrowthWith("return File.Unsafe(\"Environment.Exit\"); // Console.ReadLine()",
            "static class File { public static int Unsafe(string s) => s.Length; }"))
            .Call("Rate", 0).Should().Be(16);

    [Fact]
    public void The_assembly_that_is_run_holds_none_of_a_refused_exercise()
    {
        var decay = Compile("Growth.cs", GrowthWith("Environment.Exit(0); return n;"), "Decay.cs", Decay)["IDecay"].Built();

        decay.Assembly.Image.AsSpan().IndexOf("Growth"u8).Should().Be(-1);
    }

    [Fact]
    public void Refusal_can_be_switched_off_for_tests_of_the_sandbox() =>
        new SubmissionCompiler(ContractsPath) { RefusesUnsafeApis = false }
            .Compile(Files("Growth.cs", GrowthWith("unsafe { } return File.Exists(\"x\") ? 1 : 0;")), ["IGrowth"])["IGrowth"].Built();

    [Fact]
    public void Ordinary_modern_CSharp_is_allowed_with_all_that_the_compiler_generates_for_it()
    {
        const string Usings =
            "using System.Numerics; using System.Text; using System.Globalization; using System.Diagnostics; using System.Collections.Immutable;";
        const string Body = """
            List<double> list = [n, 1, .. Halves(n)];
            double[] fixedValues = [1.5, 2.5, 3.5, 4.5], part = fixedValues[1..^1];
            ReadOnlySpan<double> span = [n, n, n];
            ReadOnlySpan<int> constants = [1, 2, 3];
            IReadOnlyList<double> view = [n, 2];
            ImmutableArray<double> frozen = [n, 3];
            Span<double> buffer = stackalloc double[4];
            var grid = new double[2, 2] { { 1, 2 }, { 3, 4 } };
            var table = new Dictionary<string, (double A, int B)> { ["a"] = (n, 1) };
            foreach (var (key, value) in table) { grid[0, 0] += value.A + key.Length; }
            var rows = from x in list let y = x * x where y > 0 orderby y group new { x, y } by x > 1;
            var text = new StringBuilder().Append(CultureInfo.InvariantCulture, $"{n:F2} {new State(n) with { X = 2 }} {new Point(1)} {rows.First().First()}");
            text.Append(string.Join(", ", "a", "b", n.ToString("G", CultureInfo.InvariantCulture)) + 'c'
                + Environment.NewLine + string.Format("{0}{1}{2}{3}", 1, 2, 3, 4));
            try { throw new InvalidOperationException(nameof(n)); }
            catch (Exception error) when (error is not IOException) { text.Append(error.GetType().Name); }
            Debug.Assert(n > 0);
            Debug.WriteLine(text);
            if (n < 0) { Console.WriteLine($"{text} {Stopwatch.StartNew().Elapsed} {DateTime.Now}"); Console.Error.Write(n); Console.Out.Flush(); }
            lock (list) { Changed += () => { }; }
            var kind = Enum.GetValues<Stability>().Length + (int)Enum.Parse(typeof(Stability), "Saddle") + Make<List<int>>().Count;
            var sign = text.ToString() switch { "a" => 1, "b" => 2, [.., 'n'] => 3 };
            var sum = Total(1.0, 2.0) + Complex.Sqrt(-4).Imaginary + (double)BigInteger.Pow(2, 2)
                + new Random(1).Next(1) + new Lazy<double>(() => Math.Exp(0)).Value;
            return sum + kind + sign + part.Length + (double)1.0m + new Vector2(3, 4).Length();
            """;
        const string Members = """
            record State(double X)
            {
                public required int Id { get; init; }
                [System.Diagnostics.CodeAnalysis.SetsRequiredMembers] public State(float x) : this((double)x) { }
            }
            readonly record struct Point(double X);
            [Flags] enum Parts { None, Head }
            delegate double Slope(in double x);
            event Action Changed;
            static IEnumerable<double> Halves(double x) { yield return x / 2; }
            static T Make<T>() where T : new() => new T();
            [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
            static T Total<T>(params ReadOnlySpan<T> values) where T : INumber<T> { var sum = T.Zero; foreach (var x in values) { sum += x; } return sum; }
            """;

        Beside(GrowthWith(Body.Replace("new State(n)", "new State(1f)"), Members, Usings)).Call("Rate", 3).Should().Be(10 + 6 + 3 + 2 + 1 + 5);
    }
}
