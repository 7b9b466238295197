namespace NetAttack.Api.Workers;

/// <summary>
/// What Hangfire calls. Stored entries name this type, its assembly, the method and its argument, so keep them all.
/// </summary>
/// <param name="isSmallLaneThread">Whether it runs on the thread that takes only small jobs.</param>
internal sealed class JobRunner(JobDispatcher dispatcher, JobExecutor executor, bool isSmallLaneThread)
{
    /// <param name="jobId">The job that the entry was made for. It decides the lane, not the job that runs.</param>
    public void Run(Guid jobId) =>
        executor.IgnoreOutage(() => dispatcher.Serve(jobId, isSmallLaneThread, executor.RunNext));
}
