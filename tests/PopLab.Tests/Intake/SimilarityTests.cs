using PopLab.Gradebook;

namespace PopLab.Tests.Intake;

public class SimilarityTests
{
    private const int Members = 10;

    [Fact]
    public void What_many_share_is_not_flagged_and_what_two_share_is()
    {
        var pieces = Class(60);
        pieces[41] = Copy(pieces[7], pieces[41], members: 8);

        Flagged(pieces).Should().Equal((7, 41));
    }

    [Fact]
    public void One_unusual_method_in_common_is_no_copy_however_long_it_is()
    {
        var pieces = Class(60);
        uint[] method = [.. Enumerable.Range(900_000, 500).Select(number => Formula(number, member: 3))];
        Array.ForEach([7, 41], place => pieces[place] = [.. pieces[place].Concat(method).Order()]);

        Flagged(pieces).Should().BeEmpty();
    }

    [Fact]
    public void A_solution_that_half_the_class_hands_in_is_still_rare()
    {
        var pieces = Class(60);
        Array.Fill(pieces, pieces[0], 30, 30);

        Flagged(pieces).SelectMany(pair => new[] { pair.One, pair.Other }).Distinct()
            .Should().BeEquivalentTo(Enumerable.Range(30, 30).Append(0));
    }

    [Fact]
    public void A_rare_wrong_output_adds_to_a_likeness_but_makes_none()
    {
        var pieces = Class(60);
        pieces[2] = Copy(pieces[1], pieces[2], members: 9);
        foreach (var (place, output) in new[] { (1, 5005u), (2, 5005u), (3, 6006u), (4, 6006u) })
        {
            pieces[place] = new Piece("", "", pieces[place]).WithWrongOutputs([output << 8, output << 9]).Prints;
        }

        Flagged(pieces).Should().Equal((1, 2));
        Compare(pieces).Resemblances[0].Likeness.HasSameWrongOutput.Should().BeTrue();
    }

    [Fact]
    public void One_copied_exercise_is_found_among_thirty()
    {
        var copied = Class(60);
        copied[41] = copied[7];

        Flagged([copied, .. Enumerable.Repeat(Class(60), 29)]).Should().Equal((7, 41));
    }

    [Fact]
    public void A_large_class_is_not_compared_pair_by_pair()
    {
        var pieces = Class(3000);
        pieces[2999] = Copy(pieces[5], pieces[2999], members: 8);

        var comparison = Compare(pieces);

        comparison.Resemblances.Select(match => (match.One, match.Other)).Should().Equal((5, 2999));
        comparison.Compared.Should().BeLessThan(40 * pieces.Length);
    }

    /// <summary>
    /// A member has 10 prints that the task forces, 5 for one of four ways to write it, and 10 of the student's own.
    /// </summary>
    private static uint[][] Class(int size)
    {
        var random = new Random(1);
        IEnumerable<uint> Member(int student, int member) => Enumerable.Range(0, 10)
            .Concat(Enumerable.Range(100 + 10 * random.Next(4), 5)).Concat(Enumerable.Range(200 * student, 10))
            .Select(number => Formula(number, member));
        uint[] Work(int student) =>
        [
            .. Enumerable.Range(0, Members).SelectMany(member => Member(student, member))
                .Append(Tags.Put((uint)student << 8, Trait.TokenRun)).Order(),
        ];
        return [.. Enumerable.Range(1, size).Select(Work)];
    }

    // As in real code, there are about as many outlines as formulas.
    private static uint Formula(int number, int member) =>
        Tags.Put((uint)(Members * number + member) << 8, number % 2 == 0 ? Trait.Formula : Trait.Outline, member);

    private static uint First(int member) => Tags.Put(0, Trait.Formula, member);

    private static uint[] Copy(uint[] original, uint[] own, int members) =>
        [.. original.Where(hash => hash < First(members)), .. own.Where(hash => hash >= First(members))];

    private static PieceComparison Compare(uint[][] pieces) => new("pesticide", isProse: false, [.. pieces.Index()]);

    private static IEnumerable<(int One, int Other)> Flagged(params uint[][][] exercises) =>
        SimilarPair.Among([.. exercises.Select(Compare)]).Select(pair => (pair.One, pair.Other));
}
