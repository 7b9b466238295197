using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.Bpd;

/// <summary>
/// Belief propagation on a shrinking 2-core. A sweep updates one colour after another, so the two ends of an edge
/// take turns, and one message an edge is enough: each end reads the other's and overwrites it with its own.
/// Nodes of a colour share no edge, so the result is the same on any number of threads.
/// </summary>
internal sealed class Beliefs
{
    // Below this the messages sit in one core's cache, and a second thread would only pull them away.
    private const int FewestEdgesToShare = 100_000;

    // The share of the nodes that is still alive when the arrays are compacted.
    private const double PackBelow = 0.75;

    private readonly RunContext run;
    private readonly MessageKernel[] kernels;
    private readonly SegmentBuilder[] builders;
    private readonly int[] messages;
    private readonly (int Segment, int Lane)[] places;
    private Segment[][] colours;
    private int nodesAtPacking;

    public Beliefs(TwoCore core, Func<int, int> weightOf, long seed, Func<MessageKernel> newKernel, RunContext run)
    {
        this.run = run;
        kernels = [.. Enumerable.Range(0, run.Team.Size).Select(_ => newKernel())];
        builders = [.. kernels.Select(_ => new SegmentBuilder())];
        (colours, Edges) = CoreLayout.Build(core, weightOf, run);
        run.Reclaim(Edges);
        places = LargeArray.Uninitialized<(int, int)>(core.Graph.NodeCount);
        messages = LargeArray.Uninitialized<int>(Edges + 1);
        var noise = (ulong)new Rng(seed).NextBits();
        Team.ForRanges(messages.Length, (start, end) =>
        {
            for (var edge = start; edge < end; edge++) messages[edge] = Message.Random(Rng.Mix(noise + (ulong)edge));
        });
        messages[Segment.NoEdge] = Message.Dead;
        Segments = Index(core.Count);
    }

    public Segment[] Segments { get; private set; }

    /// <summary>Edges that a sweep visits, those dead since the last compaction included.</summary>
    public int Edges { get; private set; }

    /// <summary>Of the core when the arrays were last compacted.</summary>
    public double MeanDegree => 2.0 * Edges / nodesAtPacking;

    public WorkerTeam Team => Edges >= FewestEdgesToShare ? run.Team : WorkerTeam.Solo;

    public void Sweep(bool blend)
    {
        run.Meter.Add(2L * Edges);
        foreach (var colour in colours)
        {
            // Neighbouring segments share cache lines where their runs meet, so the threads work far apart.
            var stretches = Math.Min(Team.Size, colour.Length);
            var length = (colour.Length + stretches - 1) / stretches;
            Team.For(stretches * length, (task, worker) =>
            {
                run.Cancellation.ThrowIfCancellationRequested();
                var segment = (task % stretches * length) + (task / stretches);
                if (segment < colour.Length) kernels[worker].Update(colour[segment], messages, blend);
            });
        }
    }

    /// <summary>Marks the edges of nodes that have left the core as dead. Threads may call it at once.</summary>
    public void Drop(ReadOnlySpan<int> nodes)
    {
        // Each pass prefetches what the next one reads.
        foreach (var node in nodes) places.Prefetch(node);
        foreach (var node in nodes) Segments[places[node].Segment].PrefetchLane(places[node].Lane);
        foreach (var node in nodes) Segments[places[node].Segment].PrefetchSlots(places[node].Lane);
        foreach (var node in nodes)
        {
            var segment = Segments[places[node].Segment];
            var lane = places[node].Lane;
            segment.Nodes[lane] = -1;
            for (var (slot, end, stride) = segment.SlotsOf(lane); slot < end; slot += stride)
            {
                messages[segment.Slots[slot]] = Message.Dead;
            }
        }
    }

    /// <summary>Compacts the arrays if enough nodes have died to pay for it, and returns whether it did.</summary>
    public bool PackIfSparse(int liveNodes)
    {
        if (liveNodes > PackBelow * nodesAtPacking) return false;
        var live = new LiveEdges(messages, Edges, Team);
        Team.For(Segments.Length, (segment, worker) => Repack(Segments[segment], live, builders[worker]));
        Edges = live.Count;
        colours = [.. colours.Select(colour => Array.FindAll(colour, segment => segment.Blocks > 0))
            .Where(colour => colour.Length > 0)];
        Segments = Index(liveNodes);
        return true;
    }

    private void Repack(Segment segment, LiveEdges live, SegmentBuilder builder)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        builder.Clear();
        var slots = segment.Slots;
        for (var lane = 0; lane < segment.LaneCount; lane++)
        {
            if (segment.Nodes[lane] < 0) continue;
            var (slot, end, stride) = segment.SlotsOf(lane);
            var edges = builder.RoomFor(end - slot);
            var degree = 0;
            for (; slot < end; slot += stride)
            {
                // Written always and kept only if live, since a branch here is unpredictable.
                edges[degree] = live.NewNumber(slots[slot]);
                degree += live.Contains(slots[slot]) ? 1 : 0;
            }
            builder.AddNode(segment.Nodes[lane], segment.Weights[lane], degree);
        }
        segment.Pack(builder);
    }

    private Segment[] Index(int liveNodes)
    {
        nodesAtPacking = liveNodes;
        var segments = colours.SelectMany(colour => colour).ToArray();
        Team.For(segments.Length, (index, _) =>
        {
            var nodes = segments[index].Nodes;
            for (var lane = 0; lane < segments[index].LaneCount; lane++)
            {
                if (nodes[lane] >= 0) places[nodes[lane]] = (index, lane);
            }
        });
        return segments;
    }
}
