using System.Runtime.InteropServices;

namespace PopLab.Worker.Sandboxing;

/// <summary>The C library's calls that the sandbox needs. Each returns a negative number on failure.</summary>
internal static partial class Libc
{
    public static bool IsArm => RuntimeInformation.ProcessArchitecture == Architecture.Arm64;

    /// <summary>The result of a call that has to succeed: a worker never runs with less protection than was promised.</summary>
    public static long Must(long result, string what) =>
        result >= 0 ? result : throw new InvalidOperationException($"{what} failed: {Marshal.GetLastPInvokeErrorMessage()}");

    [LibraryImport("libc", EntryPoint = "syscall", SetLastError = true)]
    public static partial long Syscall(long number, long first, long second = 0, long third = 0, long fourth = 0);

    [LibraryImport("libc", EntryPoint = "prctl", SetLastError = true)]
    public static partial int Prctl(int option, long second, long third = 0, long fourth = 0, long fifth = 0);

    [LibraryImport("libc", EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Open(string path, int flags);

    [LibraryImport("libc", EntryPoint = "execv", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    public static partial int Exec(string path, string?[] arguments);

    [LibraryImport("libc", EntryPoint = "setsid")]
    public static partial int NewSession();

    [LibraryImport("libc", EntryPoint = "setrlimit")]
    public static partial int SetLimit(int resource, ReadOnlySpan<long> softAndHard);

    [LibraryImport("libc", EntryPoint = "capget", SetLastError = true)]
    public static partial int GetCapabilities(Span<int> header, Span<int> sets);

    [LibraryImport("libc", EntryPoint = "capset", SetLastError = true)]
    public static partial int SetCapabilities(Span<int> header, ReadOnlySpan<int> sets);
}
