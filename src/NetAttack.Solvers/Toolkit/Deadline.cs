using System.Diagnostics;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Toolkit;

/// <summary>
/// A time limit, counted from when this is made. It is the only clock that the solvers read. Without a limit all
/// work runs to its end, so a seed repeats its result.
/// </summary>
internal sealed class Deadline(TimeSpan? limit)
{
    private static readonly TimeSpan LongestTimer = TimeSpan.FromDays(40);

    private readonly long startedAt = Stopwatch.GetTimestamp();

    /// <summary>Null without a limit, and negative once it has passed.</summary>
    public TimeSpan? Left => limit - Stopwatch.GetElapsedTime(startedAt);

    /// <summary>The share of the time that is gone: 0 without a limit, and 1 or more once it has passed.</summary>
    public double Used => limit is { } time ? Stopwatch.GetElapsedTime(startedAt).Ticks / (time.Ticks + 1.0) : 0;

    /// <summary>A share of the time that is left, and at least one tick.</summary>
    public TimeSpan? Share(double share) =>
        Left is { } left ? TimeSpan.FromTicks(Math.Max(1, (long)(left.Ticks * share))) : null;

    /// <summary>
    /// Runs work, and cancels it once the time and the grace are up. What it has recorded by then stands, and the
    /// job's meter notes that time ran out.
    /// </summary>
    /// <returns>Whether the work ran to its end.</returns>
    public bool Run(RunContext run, Action<RunContext> work, TimeSpan grace = default)
    {
        using var timer = CancellationTokenSource.CreateLinkedTokenSource(run.Cancellation);
        if (Left is { } left && left < LongestTimer)
        {
            if (left + grace <= TimeSpan.Zero) return TimeRanOut(run);
            timer.CancelAfter(left + grace);
        }
        try
        {
            work(run with { Cancellation = timer.Token });
            return true;
        }
        catch (OperationCanceledException) when (!run.Cancellation.IsCancellationRequested)
        {
            return TimeRanOut(run);
        }
    }

    private static bool TimeRanOut(RunContext run)
    {
        run.Meter.NoteTimeRanOut();
        return false;
    }
}
