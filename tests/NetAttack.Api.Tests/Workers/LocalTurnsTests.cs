using Microsoft.Extensions.Configuration;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Tests.Support;
using NetAttack.Api.Workers;
using NetAttack.Core.Runtime;

namespace NetAttack.Api.Tests.Workers;

public sealed class LocalTurnsTests
{
    private readonly ManualClock clock = new();
    private readonly LocalTurns turns;
    private int taken;

    public LocalTurnsTests() => turns = new(
        new ServiceSettings(new ConfigurationBuilder().AddInMemoryCollection([new("NetAttack:Workers", "1")]).Build()),
        clock);

    [Fact]
    public async Task A_thread_stays_for_a_stream_of_jobs_and_leaves_after_a_lull()
    {
        Assert.False(turns.TryPromise());
        var serving = ServeAsync(isSmall: true, waited: TimeSpan.Zero);

        for (var job = 0; job < 3; job++)
        {
            await Eventually.TrueAsync(turns.TryPromise);
            // The other thread is idle, and an entry should wake it.
            Assert.False(turns.TryPromise());
            turns.Deliver();
        }
        await Eventually.TrueAsync(() => taken == 4);
        clock.Advance(LocalTurns.Lull);

        await serving;
        Assert.False(turns.TryPromise());
    }

    [Fact]
    public async Task A_thread_keeps_a_promise_after_a_lull_but_not_for_a_job_that_never_comes()
    {
        turns.TryPromise();
        var serving = ServeAsync(isSmall: true, waited: TimeSpan.Zero);
        await Eventually.TrueAsync(turns.TryPromise);
        clock.Advance(2 * LocalTurns.Lull);
        turns.Deliver();
        await serving;
        Assert.Equal(2, taken);

        turns.TryPromise();
        serving = ServeAsync(isSmall: true, waited: TimeSpan.Zero);
        await Eventually.TrueAsync(turns.TryPromise);
        clock.Advance(LocalTurns.Shift);
        await serving;
        Assert.Equal(3, taken);
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 5)]
    public async Task A_thread_goes_straight_back_to_the_queue_after_a_large_job_or_one_that_had_to_wait(
        bool isSmall, int seconds)
    {
        turns.TryPromise();
        await ServeAsync(isSmall, TimeSpan.FromSeconds(seconds));
        Assert.Equal(1, taken);
    }

    [Fact]
    public void Busy_threads_get_turns_only_while_their_jobs_are_brief() => turns.Serve(isSmall: false, () =>
    {
        turns.Serve(isSmall: true, () =>
        {
            if (++taken == 1)
            {
                Assert.True(turns.TryPromise());
                turns.Deliver();
                clock.Advance(LocalTurns.Shift);
                Assert.False(turns.TryPromise());
            }
            return TimeSpan.Zero;
        });
        Assert.Equal(2, taken);
        return null;
    });

    [Fact]
    public void A_thread_that_meets_a_fault_is_not_counted_on()
    {
        for (var thread = 0; thread < 2; thread++)
        {
            Assert.Throws<IOException>(() => turns.Serve(true, () => throw new IOException()));
        }
        Assert.False(turns.TryPromise());
    }

    private Task ServeAsync(bool isSmall, TimeSpan waited) => Blocking.RunAsync(() => turns.Serve(isSmall, () =>
    {
        Interlocked.Increment(ref taken);
        return waited;
    })).WaitAsync(Eventually.Patience);
}
