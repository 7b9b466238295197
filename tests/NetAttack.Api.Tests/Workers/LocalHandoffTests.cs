using Microsoft.Extensions.Configuration;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Tests.Support;
using NetAttack.Api.Workers;
using NetAttack.Core.Runtime;

namespace NetAttack.Api.Tests.Workers;

public sealed class LocalHandoffTests
{
    private readonly ManualClock clock = new();
    private readonly LocalHandoff handoff;
    private int taken;

    public LocalHandoffTests() => handoff = new(
        new ServiceSettings(new ConfigurationBuilder().AddInMemoryCollection([new("NetAttack:Workers", "1")]).Build()),
        clock);

    [Fact]
    public async Task A_thread_stays_for_a_stream_of_jobs_and_leaves_when_idle()
    {
        Assert.False(handoff.TryReserve());
        var serving = ServeAsync(isSmall: true, waited: TimeSpan.Zero);

        for (var job = 0; job < 3; job++)
        {
            await Eventually.TrueAsync(handoff.TryReserve);
            // The other thread is idle, and an entry should wake it.
            Assert.False(handoff.TryReserve());
            handoff.Signal();
        }
        await Eventually.TrueAsync(() => taken == 4);
        clock.Advance(LocalHandoff.IdleTimeout);

        await serving;
        Assert.False(handoff.TryReserve());
    }

    [Fact]
    public async Task A_thread_keeps_a_reservation_when_idle_but_not_for_a_job_that_never_comes()
    {
        handoff.TryReserve();
        var serving = ServeAsync(isSmall: true, waited: TimeSpan.Zero);
        await Eventually.TrueAsync(handoff.TryReserve);
        clock.Advance(2 * LocalHandoff.IdleTimeout);
        handoff.Signal();
        await serving;
        Assert.Equal(2, taken);

        handoff.TryReserve();
        serving = ServeAsync(isSmall: true, waited: TimeSpan.Zero);
        await Eventually.TrueAsync(handoff.TryReserve);
        clock.Advance(LocalHandoff.MaxLinger);
        await serving;
        Assert.Equal(3, taken);
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 5)]
    public async Task A_thread_goes_straight_back_to_the_queue_after_a_large_job_or_one_that_had_to_wait(
        bool isSmall, int seconds)
    {
        handoff.TryReserve();
        await ServeAsync(isSmall, TimeSpan.FromSeconds(seconds));
        Assert.Equal(1, taken);
    }

    [Fact]
    public void Busy_threads_are_reserved_only_while_their_jobs_are_brief() => handoff.Serve(isSmall: false, () =>
    {
        handoff.Serve(isSmall: true, () =>
        {
            if (++taken == 1)
            {
                Assert.True(handoff.TryReserve());
                handoff.Signal();
                clock.Advance(LocalHandoff.MaxLinger);
                Assert.False(handoff.TryReserve());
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
            Assert.Throws<IOException>(() => handoff.Serve(true, () => throw new IOException()));
        }
        Assert.False(handoff.TryReserve());
    }

    private Task ServeAsync(bool isSmall, TimeSpan waited) => Blocking.RunAsync(() => handoff.Serve(isSmall, () =>
    {
        Interlocked.Increment(ref taken);
        return waited;
    })).WaitAsync(Eventually.Patience);
}
