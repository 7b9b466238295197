using System.Runtime.CompilerServices;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.Bpd;

/// <summary>
/// Nodes of one colour in sliced ELLPACK layout, for vector updates. A block is a few rows of 16 slots, and a slot
/// holds an edge's number. Nodes of similar degree share a block, one to a lane. A hub uses every lane of its block.
/// </summary>
internal sealed class Segment
{
    public const int Lanes = 16;

    /// <summary>Above this degree a node is a hub.</summary>
    public const int MostRows = 96;

    /// <summary>The edge that pads a block. Its message is always dead.</summary>
    public const int NoEdge = 0;

    private int[] firstRows = [0];

    public int Blocks { get; private set; }

    /// <summary>The hubs' blocks come first.</summary>
    public int HubBlocks { get; private set; }

    /// <summary>By lane; −1 where there is none.</summary>
    public int[] Nodes { get; private set; } = [];

    /// <summary>By lane: e^(x·w) as a <see cref="WideFloat"/>.</summary>
    public int[] Weights { get; private set; } = [];

    /// <summary>By lane: the odds against removing the node, 1/q⁰ − 1, as a <see cref="WideFloat"/>.</summary>
    public int[] Odds { get; private set; } = [];

    public int[] Slots { get; private set; } = [];

    public int LaneCount => Blocks * Lanes;

    public int SlotCount => FirstSlot(Blocks);

    public int FirstSlot(int block) => firstRows[block] * Lanes;

    /// <summary>Where a lane's edges lie in <see cref="Slots"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int First, int End, int Stride) SlotsOf(int lane)
    {
        var block = (int)((uint)lane / Lanes);
        return (FirstSlot(block) + (lane & (Lanes - 1)), FirstSlot(block + 1), block < HubBlocks ? 1 : Lanes);
    }

    public void PrefetchLane(int lane)
    {
        Nodes.Prefetch(lane);
        firstRows.Prefetch(lane / Lanes);
    }

    public void PrefetchSlots(int lane)
    {
        for (var (slot, end, _) = SlotsOf(lane); slot < end; slot += Lanes) Slots.Prefetch(slot);
    }

    /// <summary>Lays the segment out anew, in the arrays that it has if they are large enough.</summary>
    public void Pack(SegmentBuilder builder)
    {
        var order = builder.ByFallingDegree(out var hubs);
        Blocks = hubs + ((order.Length - hubs + Lanes - 1) / Lanes);
        HubBlocks = hubs;
        if (Nodes.Length < LaneCount)
        {
            Nodes = new int[LaneCount];
            Weights = new int[LaneCount];
            Odds = new int[LaneCount];
            firstRows = new int[Blocks + 1];
        }
        for (var block = 0; block < Blocks; block++)
        {
            var degree = builder[order[block < hubs ? block : hubs + ((block - hubs) * Lanes)]].Degree;
            firstRows[block + 1] = firstRows[block] + (block < hubs ? (degree + Lanes - 1) / Lanes : degree);
        }
        if (Slots.Length < SlotCount) Slots = new int[SlotCount];

        Array.Fill(Slots, NoEdge, 0, SlotCount);
        Nodes.AsSpan(0, LaneCount).Fill(-1);
        Weights.AsSpan(0, LaneCount).Fill(WideFloat.Infinite);
        for (var rank = 0; rank < order.Length; rank++)
        {
            var entry = builder[order[rank]];
            var lane = rank < hubs ? rank * Lanes : (hubs * Lanes) + rank - hubs;
            Nodes[lane] = entry.Node;
            Weights[lane] = entry.Weight;
            var (slot, _, stride) = SlotsOf(lane);
            foreach (var edge in builder.EdgesOf(entry))
            {
                Slots[slot] = edge;
                slot += stride;
            }
        }
    }
}
