using System.Diagnostics;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Sets;

/// <summary>A job's time limit, counted from when this is made. Without a limit, all work runs to its end.</summary>
internal sealed class Deadline(TimeSpan? limit)
{
    private static readonly TimeSpan LongestTimer = TimeSpan.FromDays(40);

    private readonly long startedAt = Stopwatch.GetTimestamp();

    /// <summary>Null without a limit, and negative once it has passed.</summary>
    public TimeSpan? Left => limit - Stopwatch.GetElapsedTime(startedAt);

    /// <summary>A share of the time that is left, and never none.</summary>
    public TimeSpan? Share(double share) =>
        Left is { } left ? TimeSpan.FromTicks(Math.Max(1, (long)(left.Ticks * share))) : null;

    /// <summary>Cancels the work once the time and the grace are up. What it has recorded by then stands.</summary>
    public void Run(RunContext run, Action<RunContext> work, TimeSpan grace = default)
    {
        using var timer = CancellationTokenSource.CreateLinkedTokenSource(run.Cancellation);
        if (Left is { } left && left < LongestTimer)
        {
            if (left + grace <= TimeSpan.Zero) return;
            timer.CancelAfter(left + grace);
        }
        try
        {
            work(run with { Cancellation = timer.Token });
        }
        catch (OperationCanceledException) when (!run.Cancellation.IsCancellationRequested)
        {
            // Time is up, and the best set so far stands.
        }
    }
}
