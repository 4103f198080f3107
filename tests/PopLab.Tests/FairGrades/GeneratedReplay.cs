using System.Numerics;
using System.Reflection;
using PopLab.Grading.Compiling;
using PopLab.Grading.Courses;
using PopLab.Grading.Intake;
using PopLab.Worker;

namespace PopLab.Tests.FairGrades;

/// <summary>What a replay does with numbers that it has not seen.</summary>
public enum Fallback
{
    Nearest,
    MadeUp,

    /// <summary>The result that it gave most often.</summary>
    Commonest,
    NotImplemented,
}

/// <summary>
/// A solution with no formula in it: a table of every call that the public checks make, with the reference's result.
/// Quizzes and open tasks take no numbers and publish no answers, so they are left as stubs.
/// </summary>
internal sealed class GeneratedReplay
{
    private const string Support = """
        class Tape
        {
            public List<double> Numbers = [];
            int at;
            public double Next() => at < Numbers.Count ? Numbers[at++] : 2;
            public Tape Put(double number) { Numbers.Add(number); return this; }
            public Tape Put<T>(T value, Func<Tape, T, Tape> put) => put(this, value);
            public Tape PutAll<T>(IReadOnlyList<T> items, Func<Tape, T, Tape> put)
            {
                Put(items.Count);
                foreach (var item in items) put(this, item);
                return this;
            }
            public List<T> All<T>(Func<T> get)
            {
                var items = new List<T>();
                for (var left = Next(); left > 0; left--) items.Add(get());
                return items;
            }
            public Tape PutMatrix<T>(T[,] cells, Func<Tape, T, Tape> put) =>
                Put(cells.GetLength(1)).PutAll(cells.Cast<T>().ToList(), put);
            public T[,] Matrix<T>(Func<T> get)
            {
                var (columns, items) = ((int)Next(), All(get));
                var cells = new T[items.Count / columns, columns];
                for (var i = 0; i < cells.Length; i++) cells[i / columns, i % columns] = items[i];
                return cells;
            }
            public Trajectory<T> Run<T>(Func<Row<T>> get)
            {
                var run = new Trajectory<T>();
                All(get).ForEach(run.Add);
                return run;
            }
            public string Text() => Convert.ToBase64String(Numbers.SelectMany(BitConverter.GetBytes).ToArray());
            public static Tape Parse(string text) =>
                new() { Numbers =
                    [.. Convert.FromBase64String(text).Chunk(8).Select(bytes => BitConverter.ToDouble(bytes))] };
            public double Distance(Tape other) => Numbers.Count != other.Numbers.Count
                ? double.MaxValue
                : Numbers.Zip(other.Numbers, (a, b) => Math.Abs(a - b) / (Math.Abs(a) + Math.Abs(b) + 1e-9)).Sum();
        }
        """;

    private readonly CourseExercise exercise;
    private readonly Dictionary<string, Dictionary<string, string>> calls;
    private int names;

    public GeneratedReplay(CourseExercise exercise)
    {
        this.exercise = exercise;
        calls = Methods.ToDictionary(method => method.Name, _ => new Dictionary<string, string>());
        Record();
    }

    public IEnumerable<MethodInfo> Methods => exercise.Scheme.Contract.GetMethods().Where(method =>
        method.GetParameters().Any(parameter => !parameter.ParameterType.IsEnum)
            && method.ReturnType != typeof(StockAndFlowModel));

    /// <param name="spoilt">Methods that give a wrong result on purpose.</param>
    public SourceFile Source(Fallback fallback, params string[] spoilt)
    {
        var unseen = fallback switch
        {
            Fallback.Nearest =>
                "Tape.Parse(table.Take(150).MinBy(row => key.Distance(Tape.Parse(row.Key))).Value ?? \"\")",
            Fallback.Commonest =>
                "Tape.Parse(table.Values.CountBy(row => row).OrderBy(row => -row.Value).FirstOrDefault().Key ?? \"\")",
            Fallback.MadeUp => "new Tape()",
            _ => "throw new NotImplementedException()",
        };
        var tables = calls.Select(table =>
            $"static Dictionary<string, string> {table.Key}Table = "
            + $"Load(\"{string.Join(' ', table.Value.Select(row => $"{row.Key},{row.Value}"))}\");");
        var members = $$"""
            {{string.Join('\n', tables)}}
            static Dictionary<string, string> Load(string text) =>
                text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(row => row.Split(','))
                    .ToDictionary(row => row[0], row => row[1]);
            static Tape Find(Dictionary<string, string> table, Tape key) =>
                table.TryGetValue(key.Text(), out var found) ? Tape.Parse(found) : {{unseen}};
            """;
        string Body(MethodInfo method) =>
            $"var tape = {(spoilt.Contains(method.Name) ? "new Tape()" : $"Find({method.Name}Table, {Key(method)})")}; "
            + $"return {Get(method.ReturnType, "tape")};";
        return new($"{exercise.SolutionName}.cs", Class(exercise.SolutionName, members, Body));
    }

    private static string Name(Type type) => type.IsGenericType
        ? $"{type.Namespace}.{type.Name.Split('`')[0]}<{string.Join(", ", type.GenericTypeArguments.Select(Name))}>"
        : type.FullName!;

    private static Type? ItemOf(Type type) =>
        type.GetInterfaces().FirstOrDefault(each => each.Name == "IReadOnlyList`1")?.GenericTypeArguments[0];

    private static IEnumerable<PropertyInfo> Parts(Type type) => type == typeof(Complex)
        ? [type.GetProperty("Real")!, type.GetProperty("Imaginary")!]
        : type.GetConstructors()[0].GetParameters().Select(parameter => type.GetProperty(parameter.Name!)!);

    private static string Get(Type type, string tape) => type switch
    {
        _ when type == typeof(bool) => $"{tape}.Next() > 0",
        { IsPrimitive: true } or { IsEnum: true } => $"({Name(type)}){tape}.Next()",
        { IsVariableBoundArray: true } => $"{tape}.Matrix(() => {Get(type.GetElementType()!, tape)})",
        { IsArray: true } => $"{tape}.All(() => {Get(ItemOf(type)!, tape)}).ToArray()",
        _ when ItemOf(type) is { } item =>
            $"{tape}.{(type.Name == "Trajectory`1" ? "Run" : "All")}(() => {Get(item, tape)})",
        _ when type.GetMethod("Invoke") is { } call =>
            $"({string.Join(", ", call.GetParameters().Select(each => $"_{each.Name}"))}) "
            + $"=> {Get(call.ReturnType, tape)}",
        _ => $"new {Name(type)}({string.Join(", ", Parts(type).Select(part => Get(part.PropertyType, tape)))})",
    };

    private void Record()
    {
        var reference = Kit.Reference(exercise.SolutionName);
        var members = $"public static Action<string, string, string> Note; "
            + $"{exercise.ContractName} real = new PopLab.Solutions.{exercise.SolutionName}();";
        string Body(MethodInfo method) =>
            $"var key = {Key(method)}; var result = real.{method.Name}("
            + $"{string.Join(", ", method.GetParameters().Select(each => $"@{each.Name}"))}); "
            + $"Note(\"{method.Name}\", key.Text(), "
            + $"new Tape(){Put(method.ReturnType, "result")}.Text()); return result;";

        // It is compiled beside the reference, which the submission's compiler would take for a rival.
        var code = ((BuiltSolution)Kit.Grader.Compiler.Compile(
            Submission.Of(reference), [exercise.ContractName])[exercise.ContractName]).Code!;
        var recorder = Microsoft.CodeAnalysis.CSharp.CSharpSyntaxTree.ParseText(
            Class("Recorder", members, Body), Language.SolutionParseOptions);
        using var image = new MemoryStream();
        var errors = code.Compilation.AddSyntaxTrees(recorder).Emit(image).Diagnostics;
        errors.Should().NotContain(each => each.Severity == Microsoft.CodeAnalysis.DiagnosticSeverity.Error);

        var type = new StudentContext(Kit.Course.Contracts).Load(image.ToArray()).GetType("Recorder")!;
        type.GetField("Note")!.SetValue(
            null, (string method, string key, string result) => { calls[method][key] = result; });
        foreach (var check in exercise.Scheme.Checks)
        {
            var error = Xunit.Record.Exception(() => check.Observe(Activator.CreateInstance(type)!));
            (error is null or NotImplementedException).Should().BeTrue("{0} threw {1}", check.Id, error);
        }
    }

    private string Class(string name, string members, Func<MethodInfo, string> body)
    {
        const string Stub = "throw new NotImplementedException();";
        string Member(MethodInfo method) => method.IsSpecialName
            ? $"public {Name(method.ReturnType)} {method.Name["get_".Length..]} => {Stub}"
            : $"public {Name(method.ReturnType)} {method.Name}("
                + string.Join(", ", method.GetParameters().Select(each => $"{Name(each.ParameterType)} @{each.Name}"))
                + $") {{ {(Methods.Contains(method) ? body(method) : Stub)} }}";
        var methods = string.Join('\n', exercise.Scheme.Contract.GetMethods().Select(Member));
        return $"public class {name} : {exercise.ContractName}\n{{\n{members}\n{methods}\n{Support}\n}}";
    }

    private string Key(MethodInfo method) =>
        "new Tape()" + string.Concat(method.GetParameters().Select(each => Put(each.ParameterType, $"@{each.Name}")));

    // A function is known by what it gives for made-up arguments.
    private string Put(Type type, string value)
    {
        var (tape, item) = ($"tape{++names}", $"item{names}");
        return type switch
        {
            { IsInterface: true } => "",
            _ when type == typeof(bool) => $".Put({value} ? 1 : 0)",
            { IsPrimitive: true } or { IsEnum: true } => $".Put((double){value})",
            { IsVariableBoundArray: true } =>
                $".PutMatrix({value}, ({tape}, {item}) => {tape}{Put(type.GetElementType()!, item)})",
            _ when ItemOf(type) is { } itemType => $".PutAll({value}, ({tape}, {item}) => {tape}{Put(itemType, item)})",
            _ when type.GetMethod("Invoke") is { } call =>
                $".Put({value}("
                + $"{string.Join(", ", call.GetParameters().Select(each => Get(each.ParameterType, "new Tape()")))}), "
                + $"({tape}, {item}) => {tape}{Put(call.ReturnType, item)})",
            _ => string.Concat(Parts(type).Select(part => Put(part.PropertyType, $"{value}.{part.Name}"))),
        };
    }
}
