using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Core.Runtime;

namespace NetAttack.Api.Infrastructure.Memory;

/// <summary>One job's or request's share of the budget. It starts empty.</summary>
internal sealed class Reservation(MemoryBudget budget) : IDisposable
{
    private const long WorthCollectingBytes = 256 << 20;

    private static readonly TimeSpan RequestPatience = TimeSpan.FromMinutes(2);

    public long Bytes { get; set; }

    /// <summary>Blocks until the request may hold <paramref name="bytes"/> in all, or refuses it.</summary>
    public void GrowForRequest(long bytes, CancellationToken cancellation)
    {
        if (bytes <= Bytes || budget.TryGrow(this, bytes)) return;
        var need = MemoryBudget.Describe(bytes);
        if (bytes > budget.Capacity)
        {
            throw ApiException.TooLarge(
                "not_enough_memory",
                $"This needs about {need} of memory, and the service has {MemoryBudget.Describe(budget.Capacity)}. "
                + "Use a smaller graph, or give the service more memory.");
        }

        var deadline = Environment.TickCount64 + RequestPatience.TotalMilliseconds;
        if (budget.Grow(this, bytes, KeepWaiting)) return;
        throw ApiException.Busy(
            "memory_busy", $"This needs {need} of memory, which other work is using. Try again later.");

        bool KeepWaiting() => !cancellation.IsCancellationRequested && Environment.TickCount64 < deadline;
    }

    /// <summary>The same without blocking the caller. It takes a thread only if it has to wait.</summary>
    public Task GrowForRequestAsync(long bytes, CancellationToken cancellation) =>
        bytes <= Bytes || budget.TryGrow(this, bytes)
            ? Task.CompletedTask
            : Blocking.RunAsync(() => GrowForRequest(bytes, cancellation));

    /// <summary>Drop what the memory was for first: a large share is collected before it is given to others.</summary>
    public void Dispose()
    {
        if (Bytes == 0) return;
        if (Bytes >= WorthCollectingBytes) LargeArray.Reclaim(Bytes);
        budget.Release(this);
    }
}
