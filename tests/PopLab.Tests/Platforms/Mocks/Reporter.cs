using System.Text.Json.Nodes;

namespace PopLab.Tests.Platforms;

/// <summary>The two ways in which GitHub Classroom's reporter counts points.</summary>
internal sealed record Reporter(double Table, double Total, int Maximum)
{
    public static Reporter Of(params IEnumerable<string> payloads)
    {
        payloads.Should().OnlyContain(payload => payload.Length + "REMAINING_RESULTS=".Length < 128 << 10);
        var runners = payloads.Select(payload => JsonNode.Parse(Convert.FromBase64String(payload))!)
            .Select(runner => (Tests: runner["tests"]!.AsArray(), Maximum: (int)runner["max_score"]!)).ToList();
        return new(
            runners.Sum(runner => (double)runner.Tests.Count(test => (string)test!["status"]! == "pass") / runner.Tests.Count * runner.Maximum),
            runners.SelectMany(runner => runner.Tests).Sum(test => (double)test!["score"]!),
            runners.Sum(runner => runner.Maximum));
    }
}
