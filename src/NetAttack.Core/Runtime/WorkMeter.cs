namespace NetAttack.Core.Runtime;

/// <summary>What the searches of one job did, to be read when it ends. Any thread may write to it.</summary>
internal sealed class WorkMeter
{
    private long work;
    private volatile bool timeRanOut;

    /// <summary>The counted work of all threads, in edge visits. Without a time limit, a seed repeats it.</summary>
    public long Work => Interlocked.Read(ref work);

    /// <summary>Whether the time limit stopped, shortened or skipped some search.</summary>
    public bool TimeRanOut => timeRanOut;

    public void Add(long amount) => Interlocked.Add(ref work, amount);

    public void NoteTimeRanOut() => timeRanOut = true;
}
