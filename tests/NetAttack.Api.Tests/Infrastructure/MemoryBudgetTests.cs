using Microsoft.Extensions.Configuration;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Infrastructure.Memory;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Core.Runtime;

namespace NetAttack.Api.Tests.Infrastructure;

public sealed class MemoryBudgetTests
{
    private const long Unit = 100 << 20;

    private readonly MemoryBudget budget = new(new ServiceSettings(
        new ConfigurationBuilder()
            .AddInMemoryCollection([new("NetAttack:Limits:MemoryBytes", $"{10 * Unit}")])
            .Build()));

    [Fact]
    public async Task A_waiter_gets_memory_once_it_is_released_and_holds_up_nothing_that_fits()
    {
        Reservation running = new(budget);
        Reservation large = new(budget);
        Reservation later = new(budget);
        Assert.True(budget.Grow(running, 6 * Unit, () => false));
        var largeGotIt = await StartWaitingAsync(large, 8 * Unit);

        Assert.False(budget.Grow(later, 5 * Unit, () => false));
        Assert.True(budget.Grow(later, Unit, () => false));

        budget.Release(running);
        Assert.True(await largeGotIt);
        Assert.Equal(Unit, budget.Free);
    }

    [Fact]
    public async Task Of_two_uploads_that_wait_for_each_others_memory_the_smaller_gives_way()
    {
        Reservation larger = new(budget);
        Reservation smaller = new(budget);
        larger.GrowForRequest(5 * Unit, CancellationToken.None);
        smaller.GrowForRequest(4 * Unit, CancellationToken.None);
        var largerGotIt = await StartWaitingAsync(larger, 7 * Unit);

        var refusal = Assert.Throws<ApiException>(() => smaller.GrowForRequest(6 * Unit, CancellationToken.None));

        Assert.Equal((429, "memory_busy"), (refusal.Status, refusal.Code));
        budget.Release(smaller);
        Assert.True(await largerGotIt);
    }

    [Fact]
    public void Small_requests_are_served_beside_a_job_that_holds_everything_but_many_of_them_count()
    {
        const long small = 3 << 20;
        Reservation job = new(budget);
        Assert.True(budget.TryGrow(job, budget.Capacity));
        var servedBesideJob = Enumerable.Range(0, 100).Count(_ => budget.TryGrow(new Reservation(budget), small));
        Assert.InRange(servedBesideJob, 1, 20);

        budget.Release(job);
        for (var request = 0; request < 200; request++) Assert.True(budget.TryGrow(new Reservation(budget), small));
        Assert.False(budget.TryGrow(job, budget.Capacity / 2));
    }

    /// <summary>Returns once the reservation is waiting.</summary>
    private async Task<Task<bool>> StartWaitingAsync(Reservation reservation, long bytes)
    {
        var inLine = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var granted = Blocking.RunAsync(() => budget.Grow(reservation, bytes, () =>
        {
            inLine.TrySetResult();
            return true;
        }));
        await inLine.Task;
        return granted;
    }
}
