using System.Globalization;
using PopLab.Checks;

namespace PopLab.Syllabus.Tests;

internal static class Printed
{
    /// <summary>
    /// Asserts that a number, or the numbers of a record or list in order, round to the printed values.
    /// The digits of each literal set its tolerance, so none can be quietly loosened.
    /// </summary>
    public static void ShouldPrintAs(this object actual, params decimal[] printed)
    {
        var numbers = new Flattened(actual).Numbers;
        numbers.Should().HaveCount(printed.Length);
        foreach (var (number, literal) in numbers.Zip(printed))
        {
            number.Should().BeApproximately(
                (double)literal, 0.5 * Math.Pow(10, -literal.Scale), "it is printed as {0}", literal.ToString(CultureInfo.InvariantCulture));
        }
    }
}
