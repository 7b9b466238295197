using System.Runtime.CompilerServices;

namespace NetAttack.Core.Runtime;

/// <summary>
/// Runs work that computes or blocks for long on a thread of its own, so that the pool keeps answering requests.
/// Work never waits for a thread. One that is done stays for a while, since starting another takes as long as small
/// work does.
/// </summary>
internal static class Blocking
{
    private static readonly OwnThreads Scheduler = new();

    public static Task<T> RunAsync<T>(Func<T> work) => Task.Factory.StartNew(
        work,
        CancellationToken.None,
        TaskCreationOptions.HideScheduler | TaskCreationOptions.RunContinuationsAsynchronously,
        Scheduler);

    public static Task RunAsync(Action work) => RunAsync(() =>
    {
        work();
        return true;
    });

    private sealed class OwnThreads : TaskScheduler
    {
        private static readonly TimeSpan LongestIdle = TimeSpan.FromSeconds(10);

        private readonly Queue<Task> tasks = [];
        private int idle;

        protected override void QueueTask(Task task)
        {
            lock (tasks)
            {
                if (idle > tasks.Count) Monitor.Pulse(tasks);
                else new Thread(Serve) { IsBackground = true, Name = "blocking" }.UnsafeStart();
                tasks.Enqueue(task);
            }
        }

        protected override bool TryExecuteTaskInline(Task task, bool taskWasPreviouslyQueued) => false;

        protected override IEnumerable<Task>? GetScheduledTasks() => null;

        private void Serve()
        {
            while (TryRunNext()) { }
        }

        // A call of its own, so that an idle thread's stack holds no finished task, whose result may be a whole graph.
        [MethodImpl(MethodImplOptions.NoInlining)]
        private bool TryRunNext()
        {
            Task? task;
            lock (tasks)
            {
                for (var isPatient = true; !tasks.TryDequeue(out task); idle--)
                {
                    if (!isPatient) return false;
                    idle++;
                    isPatient = Monitor.Wait(tasks, LongestIdle);
                }
            }
            TryExecuteTask(task);
            return true;
        }
    }
}
