using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Toolkit;

/// <summary>
/// What a search may spend. Work is counted in edge visits, so that a seed repeats its result on any machine. Under a
/// time limit, <see cref="Used"/> follows whichever runs out first, so the search carries out the same plan in less.
/// </summary>
/// <remarks>
/// What is spent is added to the job's meter, so spend each piece of work on one budget only. Any thread may spend, but
/// parallel tasks must not read a budget that they share, or the result would depend on their timing.
/// </remarks>
internal sealed class WorkBudget(long total, TimeSpan? time, RunContext run)
{
    private readonly Deadline clock = new(time);
    private long spent;

    /// <summary>A budget of work alone.</summary>
    public WorkBudget(long total, RunContext run) : this(total, time: null, run)
    {
    }

    public long Total => total;

    /// <summary>The whole time, if that is limited.</summary>
    public TimeSpan? Time => time;

    public long Spent => Interlocked.Read(ref spent);

    /// <summary>The work that is left, which is negative after an overrun.</summary>
    public long Left => total - Spent;

    /// <summary>The share that is gone, of the work or of the time. It may pass 1.</summary>
    public double Used => Math.Max(WorkUsed, clock.Used);

    /// <summary>Whether time is running out sooner than work.</summary>
    public bool IsShortOfTime => clock.Used > WorkUsed;

    private WorkBudget? Parent { get; init; }

    private double WorkUsed => total > 0 ? (double)Spent / total : 1;

    /// <summary>Whether the search must stop. If the clock stops it, the job's meter notes that time ran out.</summary>
    public bool IsExhausted()
    {
        if (Spent >= total) return true;
        if (clock.Used < 1) return false;
        run.Meter.NoteTimeRanOut();
        return true;
    }

    public void Spend(long work)
    {
        Interlocked.Add(ref spent, work);
        if (Parent is null) run.Meter.Add(work);
        else Parent.Spend(work);
    }

    /// <summary>A share of the whole work and time, from now. What it spends is spent here too.</summary>
    public WorkBudget Part(double share) => new(1 + (long)(share * total), time * share, run) { Parent = this };

    /// <summary>At most this much of the work and time that are left. What it spends is spent here too.</summary>
    public WorkBudget Take(long work) => new(Math.Min(work, Left), clock.Share(1), run) { Parent = this };
}
