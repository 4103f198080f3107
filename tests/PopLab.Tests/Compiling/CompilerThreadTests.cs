using PopLab.Grading;
using PopLab.Grading.Compiling;

namespace PopLab.Tests.Compiling;

public sealed class CompilerThreadTests
{
    [Fact]
    public async Task A_compile_that_never_ends_is_cancelled_and_gives_no_verdict()
    {
        var cancelled = new TaskCompletionSource();
        bool Endless(CancellationToken cancel)
        {
            cancel.Register(cancelled.SetResult);
            return cancelled.Task.Wait(TimeSpan.FromMinutes(1), CancellationToken.None);
        }

        FluentActions.Invoking(() => CompilerThread.Run(Endless, TimeSpan.FromMilliseconds(50)))
            .Should().Throw<InputException>().WithMessage("The submission was not graded*");

        await cancelled.Task.WaitAsync(TimeSpan.FromMinutes(1));
    }
}
