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

    /// <summary>For work that is itself one of the team's tasks: one thread, and no say in the progress.</summary>
    public RunContext Solo() => this with { Team = WorkerTeam.Solo, Progress = null };

    /// <summary>The part of this work between two fractions of it.</summary>
    public RunContext Part(double from, double to, string? phase = null)
    {
        var part = this with { Phase = phase ?? Phase, From = Overall(from), To = Overall(to) };
        part.Report(0);
        return part;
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
