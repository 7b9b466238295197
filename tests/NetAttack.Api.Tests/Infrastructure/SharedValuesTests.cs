using Microsoft.Extensions.Configuration;
using NetAttack.Api.Infrastructure.Memory;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Infrastructure;

public sealed class SharedValuesTests
{
    private const long Size = 8 << 20;

    private readonly MemoryBudget budget = new(new ServiceSettings(
        new ConfigurationBuilder().AddInMemoryCollection([new("NetAttack:Limits:MemoryBytes", "100MiB")]).Build()));

    private readonly ManualClock clock = new();
    private readonly TaskCompletionSource<string> work = new();
    private readonly SharedValues values;
    private int started;

    public SharedValuesTests() => values = new(budget, clock);

    [Fact]
    public async Task Readers_share_one_value_which_outlasts_the_one_that_started_it_and_goes_soon_after_the_last()
    {
        using var impatient = new CancellationTokenSource();
        var first = BorrowAsync(impatient.Token);
        var second = BorrowAsync(default);
        await impatient.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => first);
        work.SetResult("value");
        (await second).Dispose();

        using (var later = await BorrowAsync(default)) Assert.Equal("value", later.Value);
        Assert.Equal((1, Size), (started, budget.Taken));
        clock.Advance(SharedValues.IdleLife);
        Assert.Equal(0, budget.Taken);
    }

    [Fact]
    public async Task Work_that_nobody_waits_for_is_cancelled_and_gives_its_memory_back()
    {
        using var impatient = new CancellationTokenSource();
        var only = BorrowAsync(impatient.Token);
        await Eventually.TrueAsync(() => budget.Taken == Size);

        await impatient.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => only);
        await Eventually.TrueAsync(() => budget.Taken == 0);
    }

    [Fact]
    public async Task A_failure_is_not_kept()
    {
        work.SetException(new IOException());
        for (var reader = 0; reader < 2; reader++) await Assert.ThrowsAsync<IOException>(() => BorrowAsync(default));
        Assert.Equal((2, 0), (started, budget.Taken));
    }

    private Task<Borrowed<string>> BorrowAsync(CancellationToken cancellation) =>
        values.BorrowAsync("key", async (memory, abandoned) =>
        {
            Interlocked.Increment(ref started);
            await memory.GrowForRequestAsync(Size, abandoned);
            return await work.Task.WaitAsync(abandoned);
        }, cancellation);
}
