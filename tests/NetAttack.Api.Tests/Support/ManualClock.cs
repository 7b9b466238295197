namespace NetAttack.Api.Tests.Support;

/// <summary>Time that passes only when a test says so. Its timers fire once.</summary>
internal sealed class ManualClock : TimeProvider
{
    private readonly List<(long Due, Action Fire)> timers = [];
    private long ticks;

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public override long GetTimestamp() => Interlocked.Read(ref ticks);

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        timers.Add((ticks + dueTime.Ticks, () => callback(state)));
        return System.CreateTimer(callback, state, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    public void Advance(TimeSpan time)
    {
        var now = Interlocked.Add(ref ticks, time.Ticks);
        timers.FindAll(timer => timer.Due <= now).ForEach(timer => timer.Fire());
        timers.RemoveAll(timer => timer.Due <= now);
    }
}
