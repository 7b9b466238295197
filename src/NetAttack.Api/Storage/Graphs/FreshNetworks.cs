using NetAttack.Api.Infrastructure.Memory;
using NetAttack.Core.Networks;

namespace NetAttack.Api.Storage.Graphs;

/// <summary>
/// Networks that this process has just read from an upload, kept for a moment so that its own worker need not load them
/// again. They are counted in the budget, and take so little of it that no job waits for them for long.
/// </summary>
internal sealed class FreshNetworks(MemoryBudget budget, TimeProvider clock)
{
    public static readonly TimeSpan Life = TimeSpan.FromSeconds(1);

    private readonly long mostBytes = Math.Min(budget.Capacity / 64, 256 << 20);
    private readonly Dictionary<Guid, (Network Network, Reservation Memory, ITimer Expiry)> kept = [];
    private long keptBytes;

    /// <summary>Does nothing if there is no room.</summary>
    public void Keep(NewGraph graph)
    {
        // The builder's array still has room for the repeated edges that it dropped.
        var id = graph.Row.Id;
        var slack = graph.Network.Graph.Adjacency.Length - (2L * graph.Row.Edges);
        var bytes = graph.Row.NetworkBytes + (slack * sizeof(int));
        var memory = new Reservation(budget);
        lock (kept)
        {
            if (keptBytes + bytes > mostBytes || bytes > budget.Free || !budget.TryGrow(memory, bytes)) return;
            keptBytes += bytes;
            // The timer must not hold on to the request that it was made in.
            using var detached = ExecutionContext.SuppressFlow();
            kept[id] = (graph.Network, memory, clock.CreateTimer(_ => Take(id), null, Life, Timeout.InfiniteTimeSpan));
        }
    }

    /// <summary>Gives a network away once. The taker has reserved its own memory for it.</summary>
    public Network? Take(Guid id)
    {
        lock (kept)
        {
            if (!kept.Remove(id, out var entry)) return null;
            keptBytes -= entry.Memory.Bytes;
            budget.Release(entry.Memory);
            entry.Expiry.Dispose();
            return entry.Network;
        }
    }
}
