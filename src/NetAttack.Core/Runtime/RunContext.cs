using System.Runtime.CompilerServices;

namespace NetAttack.Core.Runtime;

/// <summary>What a piece of work runs with: its threads, its cancellation and its share of the progress bar.</summary>
internal sealed record RunContext(WorkerTeam Team, Action<string, double>? Progress, CancellationToken Cancellation)
{
    private const int PollMask = (1 << 14) - 1;

    private string Phase { get; init; } = "";

    private double From { get; init; }

    private double To { get; init; } = 1;

    public static RunContext Default { get; } = new(WorkerTeam.Solo, null, CancellationToken.None);

    /// <summary>The job's counted work, and whether its time ran out. All parts of a context share one meter.</summary>
    public WorkMeter Meter { get; init; } = new();

    /// <summary>
    /// Whether the work may force garbage collections. They lower the peak memory on large graphs, but pause the whole
    /// process, so the host decides.
    /// </summary>
    public bool MayCollectGarbage { get; init; }

    /// <summary>For work that is itself one of the team's tasks: one thread, and no say in the progress.</summary>
    public RunContext Solo() => this with { Team = WorkerTeam.Solo, Progress = null };

    /// <summary>The part of this work between two fractions of it.</summary>
    public RunContext Part(double from, double to, string? phase = null)
    {
        var part = this with { Phase = phase ?? Phase, From = Overall(from), To = Overall(to) };
        part.Report(0);
        return part;
    }

    /// <summary>The same work under another name in the progress.</summary>
    public RunContext InPhase(string phase) => this with { Phase = phase };

    /// <summary>The same work, with the fraction that is done going to a callback of the caller's.</summary>
    public RunContext ReportingTo(Action<double> report) =>
        this with { Progress = (_, done) => report(done), From = 0, To = 1 };

    /// <summary>Calls <see cref="LargeArray.Reclaim"/>, if the host allows it.</summary>
    public void Reclaim(long items)
    {
        if (MayCollectGarbage) LargeArray.Reclaim(items);
    }

    /// <summary>Calls <see cref="HeapWatch.Check"/>, if the host allows it.</summary>
    public void LimitGarbage(long size)
    {
        if (MayCollectGarbage) HeapWatch.Check(size);
    }

    /// <summary>Says how much of this work is done, and throws if it was cancelled.</summary>
    public void Report(double fraction)
    {
        Cancellation.ThrowIfCancellationRequested();
        Progress?.Invoke(Phase, Overall(Math.Clamp(fraction, 0, 1)));
    }

    /// <summary>Checks for cancellation once in many values of a loop's counter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Poll(int counter)
    {
        if ((counter & PollMask) == 0) Cancellation.ThrowIfCancellationRequested();
    }

    private double Overall(double fraction) => From + (fraction * (To - From));
}
