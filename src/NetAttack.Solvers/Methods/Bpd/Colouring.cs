using System.Numerics;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.Bpd;

/// <summary>Nodes of one colour, in ascending order, that will become one <see cref="Segment"/>.</summary>
internal sealed class ColourGroup(int colour)
{
    public int Colour => colour;

    public List<int> Members { get; } = [];

    public int Slots { get; set; }

    /// <summary>Edges from its members to lower nodes.</summary>
    public int LowerEdges { get; set; }
}

/// <summary>
/// Greedy colouring: each node of a 2-core gets the first colour that no lower neighbour has. Threads colour a wave of
/// nodes together and postpone the few whose lower neighbour is not done, so the result is that of one thread.
/// </summary>
internal sealed class Colouring
{
    // A greedy colouring needs fewer than √(2M) + 1 colours.
    private const ushort Outside = ushort.MaxValue;
    private const ushort Waiting = Outside - 1;
    private const int Waves = 64;
    private const int NodesPerTask = 4096;
    private const int FewestNodesToShare = 1 << 19;

    private readonly TwoCore core;
    private readonly Graph graph;
    private readonly int slots;
    private readonly ushort[] colours;
    private readonly int[]?[] takenBy;
    private readonly List<ColourGroup> groups = [];
    private readonly List<ColourGroup> open = [];

    private Colouring(TwoCore core, int slots, RunContext run)
    {
        this.core = core;
        graph = core.Graph;
        this.slots = slots;
        takenBy = new int[run.Team.Size][];
        colours = LargeArray.Uninitialized<ushort>(graph.NodeCount);
        run.Team.ForRanges(graph.NodeCount, (start, end) =>
        {
            for (var node = start; node < end; node++)
            {
                colours[node] = (ushort)(Outside - (core.Contains(node) ? 1 : 0));
            }
        });
    }

    /// <summary>Colours the core, and splits each colour into groups of about so many slots.</summary>
    public static List<ColourGroup> Of(TwoCore core, int slots, RunContext run) =>
        new Colouring(core, slots, run).InWaves(run);

    // Grouping is serial, so one thread groups the last wave while the others colour this one.
    private List<ColourGroup> InWaves(RunContext run)
    {
        var team = graph.NodeCount >= FewestNodesToShare ? run.Team : WorkerTeam.Solo;
        var length = (graph.NodeCount / Waves) + 1;
        var last = new Wave(0, 0, new int[length]);
        var wave = new Wave(0, length, new int[length]);
        while (last.Start < graph.NodeCount)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            team.For(1 + ((wave.End - wave.Start + NodesPerTask - 1) / NodesPerTask), (task, worker) =>
            {
                var end = wave.Start + (task * NodesPerTask);
                if (task == 0) Group(last);
                else Colour(wave, end - NodesPerTask, Math.Min(wave.End, end), worker);
            });
            ColourPostponed(wave);
            var next = new Wave(wave.End, Math.Min(graph.NodeCount, wave.End + length), last.LowerEdges);
            last = wave;
            wave = next;
        }
        return groups;
    }

    private void ColourPostponed(Wave wave)
    {
        var node = wave.Start;
        while (colours.AsSpan(node..wave.End).IndexOf(Waiting) is var skipped and >= 0)
        {
            node += skipped;
            Colour(wave, node, node + 1, worker: 0);
        }
    }

    private void Group(Wave wave)
    {
        for (var node = wave.Start; node < wave.End; node++)
        {
            int colour = colours[node];
            if (colour == Outside) continue;
            if (colour == open.Count) open.Add(new ColourGroup(colour));
            if (open[colour].Slots >= slots) open[colour] = new ColourGroup(colour);
            var group = open[colour];
            if (group.Members.Count == 0) groups.Add(group);
            group.Members.Add(node);
            group.Slots += core.Degree(node);
            group.LowerEdges += wave.LowerEdges[node - wave.Start];
        }
    }

    // A power of two, so that Waiting and Outside wrap onto the last two marks, which no colour reaches.
    private int MarkCount() => (int)BitOperations.RoundUpToPowerOf2((uint)Math.Sqrt(2.0 * graph.EdgeCount) + 4);

    private void Colour(Wave wave, int start, int end, int worker)
    {
        takenBy[worker] ??= new int[MarkCount()];
        var marks = takenBy[worker]!;
        var fetched = 0;
        for (var node = start; node < end; node++)
        {
            if (colours[node] == Outside) continue;
            fetched = graph.PrefetchScan(node, fetched, colours);

            // Higher neighbours must be ignored without a branch. For them this node's own entry is read, which is in
            // the cache, and setting its last bit turns Waiting into Outside.
            var lower = 0;
            var waiting = 0;
            foreach (var other in graph.Neighbours(node))
            {
                var taken = colours[Math.Min(other, node)] | (~(other - node) >>> 31);
                marks[taken & (marks.Length - 1)] = node + 1;
                lower += taken == Outside ? 0 : 1;
                waiting += taken == Waiting ? 1 : 0;
            }
            if (waiting > 0) continue;
            var colour = 0;
            while (marks[colour] == node + 1) colour++;
            colours[node] = (ushort)colour;
            wave.LowerEdges[node - wave.Start] = lower;
        }
    }

    private sealed record Wave(int Start, int End, int[] LowerEdges);
}
