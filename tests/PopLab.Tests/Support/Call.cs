using PopLab.Cli;

namespace PopLab.Tests.Support;

/// <summary>One call of <c>poplab</c>, run in this process.</summary>
internal sealed record Call(int ExitCode, string Out, string Error)
{
    public static Call Poplab(params string[] arguments) => Answering("", arguments);

    public static Call Answering(string input, params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var code = CommandLine.Run(arguments, new(new StringReader(input), output, error));
        return new(code, output.ToString(), error.ToString());
    }

    public Call ShouldExit(int code)
    {
        ExitCode.Should().Be(code, "poplab said:\n{0}{1}", Out, Error);
        return this;
    }
}
