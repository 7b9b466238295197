using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Core.Runtime;

namespace NetAttack.Api.Infrastructure.Memory;

/// <summary>One job's or request's share of the budget. It starts empty.</summary>
internal sealed class Reservation(MemoryBudget budget) : IDisposable
{
    /// <summary>The budget leaves the process room for small requests, which therefore never wait.</summary>
    private const long NegligibleBytes = 4 << 20;

    private const long WorthCollectingBytes = 256 << 20;

    private static readonly TimeSpan RequestPatience = TimeSpan.FromMinutes(2);

    public long Bytes { get; set; }

    /// <summary>Blocks until the request may hold <paramref name="bytes"/> in all, or refuses it.</summary>
    public void GrowForRequest(long bytes, CancellationToken cancellation)
    {
        if (bytes <= Math.Max(Bytes, NegligibleBytes)) return;
        if (bytes > budget.Capacity)
        {
            var need = MemoryBudget.Describe(bytes);
            var capacity = MemoryBudget.Describe(budget.Capacity);
            throw ApiException.TooLarge(
                "not_enough_memory",
                $"This needs about {need} of memory, and the service has {capacity}. "
                    + "Use a smaller graph, or give the service more memory.");
        }

        var deadline = Environment.TickCount64 + RequestPatience.TotalMilliseconds;
        if (budget.Grow(this, bytes, KeepWaiting)) return;
        throw ApiException.Busy("memory_busy",
            $"This needs {MemoryBudget.Describe(bytes)} of memory, which other work is using. Try again later.");

        bool KeepWaiting() => !cancellation.IsCancellationRequested && Environment.TickCount64 < deadline;
    }

    /// <summary>Drop what the memory was for first: a large share is collected before it is given to others.</summary>
    public void Dispose()
    {
        if (Bytes == 0) return;
        if (Bytes >= WorthCollectingBytes) LargeArray.Reclaim(Bytes);
        budget.Release(this);
    }
}
