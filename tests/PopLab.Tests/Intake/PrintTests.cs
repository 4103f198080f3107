using System.IO.Compression;
using PopLab.Gradebook;
using PopLab.Grading;
using PopLab.Grading.Compiling;
using PopLab.Grading.Intake;

namespace PopLab.Tests.Intake;

public class PrintTests
{
    private const string Rates = "public PredatorPrey Rates(PredatorPrey now, PesticideConstants c)";
    private const string Peaks = "public List<double> PeakTimes(Trajectory<PredatorPrey> run)";

    private static readonly WorkPacker Packer = new(Kit.Course);

    [Fact]
    public void Names_layout_and_the_order_of_members_leave_the_runs_of_tokens_as_they_were()
    {
        const string Caller = $"{Rates} => new(Twice(now.Prey), c.M);";
        const string Twice = "static double Twice(double x) { double sum = x + x; return sum; }";
        const string Disguised = """
            private static double Doubled(double Prey)
            {
                var total = Prey + Prey; // my own work
                return total;
            }

            public PredatorPrey Rates(PredatorPrey s, PesticideConstants k)
            {
                return new PredatorPrey(Prey: Doubled(s.Prey), Predators: k.M);
            }
            """;

        Prints(Disguised, Trait.TokenRun).Should().NotBeEmpty().And.Equal(Prints(Caller + Twice, Trait.TokenRun));
        Prints(Caller + Twice.Replace("x + x", "2 * x"), Trait.TokenRun).Should()
            .NotEqual(Prints(Caller + Twice, Trait.TokenRun));
    }

    [Theory]
    [InlineData("=> new(-(now.Predators * c.G - 0) + c.R, c.M);", "=> new(c.R - c.G * now.Predators + 0, c.M);")]
    [InlineData("=> new(c.R / c.G * c.H, -1 * c.M);", "=> new(c.H * (c.R / c.G), -c.M);")]
    [InlineData("=> new(c.R / c.G / c.H, Math.Pow(c.M, 2));", "=> new(c.R / (c.H * c.G), c.M * c.M);")]
    [InlineData("=> new(c.R * now.Prey, c.M);", "{ var (x, y) = now; var a = c.R; a *= x; return new(a, c.M); }")]
    [InlineData("=> new(c.R * now.Prey, c.M);", "=> new PredatorPrey(Predators: c.M, Prey: now.Prey * c.R);")]
    [InlineData("=> new(c.R * 0.5, c.M);", "=> new(Half(c), c.M); const double H = .5; double Half(C k) => H * k.R;")]
    [InlineData("=> new(c.R * 3, c.M);", "{ return new(Times(3), c.M); double Times(int n) => n * c.R; }")]
    [InlineData("=> new(c.R * 3, c.M);", "{ var unused = c.G + 7; return new(3.0 * c.R, c.M); }")]
    [InlineData("=> c.R < 1 || c.M > 2 ? now : null;", "=> c.M <= 2 && !(1 > c.R) ? null : now;")]
    [InlineData("=> c.R < 1 ? now : null;", "{ if (c.R >= 1) return null; return now; }")]
    [InlineData("=> new(c.R * 3, c.M);", "{ ArgumentNullException.ThrowIfNull(c); return new(c.R * 3, c.M); }")]
    [InlineData("=> new(c.R * 3, c.M);", "{ if (c.G < 0) { throw new Exception(); } return new(c.R * 3, c.M); }")]
    [InlineData("=> [c.R * 3, c.M / 2];", "{ var all = new L(); all.Add(c.M / 2); all.Add(c.R * 3); return all; }")]
    public void A_disguise_leaves_the_formulas_as_they_were(string original, string disguised) =>
        Prints(Rates + disguised, Trait.Formula).Should()
            .NotBeEmpty().And.Equal(Prints(Rates + original, Trait.Formula));

    [Fact]
    public void A_row_is_the_same_in_either_kind_of_loop() =>
        Prints($"{Peaks} {{ for (int i = 0; i < 9; i++) Use(run[i].State.Prey * 2); }}", Trait.Formula).Should()
            .Contain(Prints($"{Peaks} {{ foreach (var (t, now) in run) Use(2 * now.Prey); }}", Trait.Formula));

    [Theory]
    [InlineData("c.R - now.Prey", "now.Prey - c.R")]
    [InlineData("c.R / now.Prey", "c.R * now.Prey")]
    [InlineData("c.R * (1 - now.Prey)", "c.R - c.R * now.Prey")]
    [InlineData("c.R < 1 ? 1 : 2", "c.R <= 1 ? 1 : 2")]
    public void Another_way_to_work_it_out_is_another_formula(string one, string other) =>
        Prints($"{Rates} => new({one}, 0);", Trait.Formula).Should()
            .NotEqual(Prints($"{Rates} => new({other}, 0);", Trait.Formula));

    [Fact]
    public void Code_that_doubles_at_every_step_or_calls_itself_makes_few_prints()
    {
        var squares = string.Concat(Enumerable.Range(0, 200).Select(i => $"var x{i + 1} = x{i} * x{i};"));
        var calls = string.Concat(
            Enumerable.Range(0, 200).Select(i => $"double F{i}(double x) => F{i + 1}(x + 1) + F{i + 1}(x - F0(x));"));
        var nested = $"{string.Concat(Enumerable.Repeat("a[", 60))}0{string.Concat(Enumerable.Repeat("] += 1", 60))}";

        Prints($"{Rates} => {nested};", Trait.Formula).Length.Should().BeInRange(10, 5000);
        Prints($"{Rates} {{ var x0 = c.R; {squares} return new(x200, F0(c.M)); }} {calls}", Trait.Formula).Length
            .Should().BeInRange(10, 5000);
    }

    [Fact]
    public void Code_with_any_stretch_cut_out_still_gives_prints_within_its_text()
    {
        var (text, random) = (Kit.Reference("Pesticide").Text, new Random(1));
        foreach (var start in Enumerable.Range(0, 200).Select(_ => random.Next(text.Length - 40)))
        {
            var cut = text.Remove(start, random.Next(1, 40));

            new CodePrints(cut, Kit.Course["pesticide"]).All.Should()
                .OnlyContain(print => print.Start <= print.End && print.End <= cut.Length);
        }
    }

    [Fact]
    public void A_reworded_answer_keeps_its_words_but_not_its_phrases()
    {
        var shared = Print.Set(ProsePrints.Of("The swings are damped by crowding"))
            .Intersect(Print.Set(ProsePrints.Of("Crowded prey: SWINGS die out")));

        shared.Select(Tags.TraitOf).Should().Equal(Trait.Word, Trait.Word);
    }

    [Fact]
    public void What_the_stub_gives_leaves_no_print()
    {
        var stub = TextFile.Read(Kit.Path("student-template/Solutions/Pesticide.cs"));
        var begun = System.Text.RegularExpressions.Regex.Replace(stub, "CyclePeak => [^;]+", "CyclePeak => 45");

        PieceOf(begun).Prints.Select(Tags.TraitOf).Should().Equal(Trait.Ingredient);
    }

    [Fact]
    public void Damaged_work_is_not_mistaken_for_work()
    {
        var piece = new Piece("pesticide", "class Ü { }", [1, 2, 3]);
        var packed = Piece.Pack([piece]);

        Packer.Unpack(packed).Should().BeEquivalentTo([piece]);
        Packer.Unpack(packed[..12]).Should().BeNull();
    }

    [Fact]
    public void Work_of_the_first_version_gets_new_prints_and_keeps_its_wrong_outputs()
    {
        var piece = PieceOf($"class A : IPesticide {{ {Rates} => new(c.R * now.Prey, c.M); }}");
        using var packed = new MemoryStream();
        packed.WriteByte(1);
        using (var writer = new BinaryWriter(new ZLibStream(packed, CompressionLevel.Fastest)))
        {
            writer.Write(1);
            Array.ForEach([piece.Id, piece.Text], writer.Write);
            Array.ForEach([1, 11, 0, 2, 12, 13, 1, 5005], writer.Write);
        }

        Packer.Unpack(packed.ToArray()).Should().BeEquivalentTo([piece.WithWrongOutputs([5005])]);
    }

    private static uint[] Prints(string members, Trait trait) =>
        Array.FindAll(
            CompilerThread.Run(_ => Print.Set(new CodePrints($"class A {{ {members} }}", Kit.Course["pesticide"]).All)),
            hash => Tags.TraitOf(hash) == trait);

    private static Piece PieceOf(string code) =>
        Packer.Code(Submission.Of(new SourceFile("A.cs", code)), [Kit.Course["pesticide"]], Kit.Grader.Compiler)
            .Single();
}
