using PopLab.Grading.Compiling;
using static PopLab.Tests.Compiling.TinyCourse;

namespace PopLab.Tests.Compiling;

public class TypoTests
{
    private const string Text = """
        using System . Text ;
        using static System . Math ;
        namespace Mine {
        /// <summary> Growth. </summary>
        public class Growth : IGrowth {
            const double K = 2 ;
            public double Rate ( double n ) { if ( n > 0 ) { return Help . Scale ( n ) * K ; } return Abs ( n ) ; }
            static void Main ( ) { Console . WriteLine ( $"{ K }" ) ; }
        }
        static class Help { public static double Scale ( this double x ) => new [ ] { x } . Sum ( y => y ) ; }
        }
        """;

    private static readonly string[] Slips =
        ["", "", "", "{", "}", "(", ")", ";", "\"", "/*", "class", "static", "public", "<", "\n#if A\n", "\n=======\n"];

    [Fact]
    public void No_slip_of_the_fingers_crashes_the_grader_hides_the_exercise_or_harms_another_file()
    {
        var random = new Random(3);
        for (var i = 0; i < 100; i++)
        {
            var words = Text.Split(' ');
            words[random.Next(words.Length)] = Slips[random.Next(Slips.Length)];
            var text = string.Join(' ', words);

            var solution = Beside(text);

            solution.Should().NotBeOfType<MissingSolution>();
            (solution as BrokenSolution)?.Location.Line.Should().BeInRange(1, text.Count(letter => letter == '\n') + 1);
        }
    }
}
