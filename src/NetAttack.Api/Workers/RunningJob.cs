using System.Diagnostics;
using NetAttack.Api.Infrastructure.Memory;
using NetAttack.Api.Storage.Jobs;

namespace NetAttack.Api.Workers;

/// <summary>A job that this process has claimed, with the memory that it holds.</summary>
/// <param name="memory">Null for a job that was claimed only to fail it, since no worker could ever run it.</param>
internal sealed class RunningJob(StoredJob job, Attempt attempt, Reservation? memory, MemoryBudget budget) : IDisposable
{
    /// <summary>How far past its estimate a small job may solve before it counts as a long one.</summary>
    private static readonly TimeSpan Tolerance = TimeSpan.FromSeconds(2);

    private readonly long grantsAtStart = budget.Grants;
    private readonly bool startedBesideOthers = budget.Taken > memory?.Bytes;
    private volatile Solve? solve;
    private volatile bool isPreempted;

    public StoredJob Job => job;

    public Attempt Attempt => attempt;

    public bool NeverFits => memory is null;

    /// <summary>
    /// Whether other work held memory during this attempt, which a larger reservation would keep out.
    /// </summary>
    public bool SharedTheMemory =>
        memory?.Bytes < budget.Capacity && (startedBesideOthers || budget.Grants != grantsAtStart);

    /// <summary>Set to make the job give up its thread. The heartbeat passes it on.</summary>
    public bool IsPreempted
    {
        get => isPreempted;
        set => isPreempted = value;
    }

    /// <summary>
    /// Whether it came as a small job, and has been solving for longer than was estimated. Its share of the process's
    /// processor time must show that too, or an overloaded machine would make every job look long.
    /// </summary>
    public bool IsOverrunning(int runningJobs) => solve is { } now
        && Stopwatch.GetElapsedTime(now.StartedAt) > now.Allowed
        && (Environment.CpuUsage.TotalTime - now.ProcessorTimeAtStart) / runningJobs > now.Allowed / 2;

    /// <summary>Only solving counts toward an overrun, since a slow database delays every job alike.</summary>
    public void StartSolving()
    {
        if (!job.IsSmall) return;
        // The process that accepted the job may have run another release, with another estimate.
        var estimate = Math.Min(JobSize.Seconds(job.Graph, job.Options), JobSize.MostSmallSeconds);
        var allowed = Tolerance + TimeSpan.FromSeconds(estimate);
        solve = new Solve(Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime, allowed);
    }

    public void EndSolving() => solve = null;

    public void Dispose() => memory?.Dispose();

    private sealed record Solve(long StartedAt, TimeSpan ProcessorTimeAtStart, TimeSpan Allowed);
}
