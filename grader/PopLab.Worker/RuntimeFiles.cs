namespace PopLab.Worker;

/// <summary>Where the running .NET and the worker are installed.</summary>
internal static class RuntimeFiles
{
    /// <summary>The folder <c>shared/Microsoft.NETCore.App/VERSION</c>.</summary>
    public static string Framework { get; } = Path.GetDirectoryName(typeof(object).Assembly.Location)!;

    public static string Root { get; } = Path.GetFullPath(Path.Combine(Framework, "..", "..", ".."));

    /// <summary>Found from the framework, because the running program may be a tool's launcher or a test host.</summary>
    public static string Host { get; } = Path.Combine(Root, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");

    public static string Worker { get; } = typeof(RuntimeFiles).Assembly.Location;
}
