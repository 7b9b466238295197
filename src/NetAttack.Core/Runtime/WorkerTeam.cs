using System.Runtime.ExceptionServices;

namespace NetAttack.Core.Runtime;

/// <summary>
/// The calling thread and its helpers. They are threads of their own, so a long solve never starves the
/// thread pool on which requests and heartbeats run.
/// </summary>
internal sealed class WorkerTeam(int size) : IDisposable
{
    private const int RangeLength = 1 << 15;

    private readonly SemaphoreSlim wake = new(0);
    private readonly List<Thread> helpers = [];
    private volatile Batch? current;
    private volatile bool disposed;

    /// <summary>Runs everything on the caller, so any number of threads may share it.</summary>
    public static WorkerTeam Solo { get; } = new(1);

    public int Size => size;

    /// <summary>Runs each <see cref="For"/> in the team's place, so that a benchmark can time the tasks.</summary>
    public Action<int, Action<int, int>>? StandIn { get; init; }

    /// <summary>
    /// Calls <c>body(task, worker)</c> for each task. A worker, 0 to Size−1, runs one task at a time.
    /// </summary>
    public void For(int tasks, Action<int, int> body)
    {
        if (StandIn is not null)
        {
            StandIn(tasks, body);
            return;
        }
        var wanted = Math.Min(size, tasks) - 1;
        if (wanted <= 0)
        {
            for (var task = 0; task < tasks; task++) body(task, 0);
            return;
        }
        while (helpers.Count < wanted) StartHelper(helpers.Count + 1);

        using var batch = new Batch(tasks, body);
        current = batch;
        var asleep = wanted - wake.CurrentCount;
        if (asleep > 0) wake.Release(asleep);
        batch.Work(0);
        batch.Finish();
        current = null;
    }

    /// <summary>
    /// Calls <c>body(start, end)</c> on ranges that cover the items and do not depend on the team's size.
    /// </summary>
    public void ForRanges(int items, Action<int, int> body) =>
        For((int)((items + RangeLength - 1L) / RangeLength), (range, _) =>
            body(range * RangeLength, (int)Math.Min(items, (range + 1L) * RangeLength)));

    public void Dispose()
    {
        disposed = true;
        wake.Release(size);
        foreach (var helper in helpers) helper.Join();
        wake.Dispose();
    }

    private void StartHelper(int worker)
    {
        var helper = new Thread(() =>
        {
            for (wake.Wait(); !disposed; wake.Wait()) current?.Work(worker);
        })
        { IsBackground = true, Name = "solver" };
        helpers.Add(helper);
        helper.Start();
    }

    // Tasks are claimed one at a time, so a helper that wakes late delays nobody.
    private sealed class Batch(int tasks, Action<int, int> body) : IDisposable
    {
        private readonly ManualResetEventSlim finished = new(false, spinCount: 200);
        private int claimed = -1;
        private int done;
        private volatile ExceptionDispatchInfo? failure;

        public void Work(int worker)
        {
            for (int task; (task = Interlocked.Increment(ref claimed)) < tasks;)
            {
                try
                {
                    if (failure is null) body(task, worker);
                }
                catch (Exception error)
                {
                    failure = ExceptionDispatchInfo.Capture(error);
                }
                if (Interlocked.Increment(ref done) == tasks) finished.Set();
            }
        }

        public void Finish()
        {
            finished.Wait();
            failure?.Throw();
        }

        public void Dispose() => finished.Dispose();
    }
}
