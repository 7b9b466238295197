namespace NetAttack.Core.Runtime;

internal static class Blocking
{
    /// <summary>
    /// Runs work that computes or blocks for long on a thread of its own, so that the pool keeps answering requests.
    /// </summary>
    public static Task<T> RunAsync<T>(Func<T> work) => Task.Factory.StartNew(
        work, CancellationToken.None, TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
        TaskScheduler.Default);

    public static Task RunAsync(Action work) => RunAsync(() =>
    {
        work();
        return true;
    });
}
