using Microsoft.Extensions.Configuration;
using NetAttack.Api.Ground.Errors;
using NetAttack.Api.Ground.Memory;
using NetAttack.Api.Ground.Settings;
using NetAttack.Core.Runtime;

namespace NetAttack.Api.Tests.Ground;

public sealed class MemoryBudgetTests
{
    private const long Unit = 100 << 20;

    private readonly MemoryBudget budget = new(new ServiceSettings(
        new ConfigurationBuilder().AddInMemoryCollection([new("NetAttack:Limits:MemoryBytes", $"{10 * Unit}")]).Build()));

    [Fact]
    public async Task Jobs_are_served_in_turn_but_an_urgent_one_takes_any_room()
    {
        Reservation running = new(budget), large = new(budget), later = new(budget);
        Assert.True(budget.Grow(running, 6 * Unit, urgent: false, () => false));
        var largeGotIt = await StartWaitingAsync(large, 8 * Unit, urgent: false);

        Assert.False(budget.Grow(later, Unit, urgent: false, () => false));
        Assert.True(budget.Grow(later, Unit, urgent: true, () => false));

        budget.Release(running);
        Assert.True(await largeGotIt);
    }

    [Fact]
    public async Task Of_two_uploads_that_wait_for_each_others_memory_the_smaller_gives_way()
    {
        Reservation larger = new(budget), smaller = new(budget);
        larger.GrowForRequest(5 * Unit, CancellationToken.None);
        smaller.GrowForRequest(4 * Unit, CancellationToken.None);
        var largerGotIt = await StartWaitingAsync(larger, 7 * Unit, urgent: true);

        var refusal = Assert.Throws<ApiException>(() => smaller.GrowForRequest(6 * Unit, CancellationToken.None));

        Assert.Equal((429, "memory_busy"), (refusal.Status, refusal.Code));
        budget.Release(smaller);
        Assert.True(await largerGotIt);
    }

    /// <summary>Returns once the reservation is in line.</summary>
    private async Task<Task<bool>> StartWaitingAsync(Reservation reservation, long bytes, bool urgent)
    {
        var inLine = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var granted = Blocking.RunAsync(() => budget.Grow(reservation, bytes, urgent, () =>
        {
            inLine.TrySetResult();
            return true;
        }));
        await inLine.Task;
        return granted;
    }
}
