using System.Numerics;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Pipeline;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Tests.Support;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Tests.Directed;

/// <summary>A random directed graph of at most 64 nodes, measured by transitive closure.</summary>
internal sealed class DirectedSample
{
    /// <summary>The seed's lowest bits choose links or nodes, costs, and protection.</summary>
    public DirectedSample(int seed, int nodes, int arcs, double twoWayShare = 0.2)
    {
        var rng = new Rng(seed);
        var ends = new List<(int Tail, int Head)>();
        while (ends.Count < arcs)
        {
            ends.Add((rng.Next(nodes), rng.Next(nodes)));
            if (rng.NextDouble() < twoWayShare) ends.Add((ends[^1].Head, ends[^1].Tail));
        }
        Arcs = Digraph.FromArcs(nodes, [.. ends.Select(end => end.Tail)], [.. ends.Select(end => end.Head)]);
        LinksFail = seed % 2 == 1;
        Count = LinksFail ? Arcs.LinkCount : nodes;
        var hasCosts = (seed & 2) != 0;
        Options = new SolveOptions
        {
            Algorithm = "portfolio",
            Effort = Effort.Fast,
            Directed = true,
            Digraph = Arcs,
            Seed = seed,
            Remove = LinksFail ? Removal.Links : Removal.Nodes,
            Cost = hasCosts ? CostModel.Given : CostModel.Unit,
            GivenCosts = hasCosts ? [.. Enumerable.Range(0, Count).Select(_ => rng.Next(12) / 4.0)] : null,
            Protected = (seed & 4) != 0 ? rng.Permutation(Count)[..(Count / 5)] : [],
        };
    }

    public Digraph Arcs { get; }

    public bool LinksFail { get; }

    public int Count { get; }

    public SolveOptions Options { get; }

    public int[] Failable => [.. Enumerable.Range(0, Count).Except(Options.Protected)];

    // The searches read only the number of its nodes.
    public Graph Undirected => new(new int[Arcs.NodeCount + 1], []);

    public Solution Solve(SolveOptions options, int threads = 1) => Undirected.Solve(options, threads);

    public double Cost(int[] set) => set.Sum(element => Options.GivenCosts?[element] ?? 1);

    /// <summary>Every set without a protected element that costs at most so much.</summary>
    public List<int[]> Sets(double budget = double.MaxValue)
    {
        List<int[]> sets = [[]];
        foreach (var element in Failable)
        {
            sets.AddRange([.. sets.Select(set => (int[])[.. set, element]).Where(set => Cost(set) <= budget)]);
        }
        return sets;
    }

    /// <summary>Each node's strong component as a bit mask, which is empty for a failed node.</summary>
    public ulong[] Components(int[] failed)
    {
        var reach = Reach(failed);
        var components = new ulong[reach.Length];
        for (var node = 0; node < reach.Length; node++)
        {
            if (!LinksFail && failed.Contains(node)) continue;
            components[node] = Bit(node);
            for (var other = 0; other < reach.Length; other++)
            {
                if ((reach[node] & Bit(other)) != 0 && (reach[other] & Bit(node)) != 0) components[node] |= Bit(other);
            }
        }
        return components;
    }

    public int Largest(int[] failed) => Components(failed).Max(BitOperations.PopCount);

    public bool HasCycle(int[] failed) => Reach(failed).Where((reach, node) => (reach & Bit(node)) != 0).Any();

    public double Unserved(int[] failed, double[] demand, int[] sources)
    {
        var reach = Reach(failed);
        var served = sources.Where(source => LinksFail || !failed.Contains(source))
            .Aggregate(0UL, (mask, source) => mask | Bit(source) | reach[source]);
        return demand.Where((_, node) => (served & Bit(node)) == 0).Sum();
    }

    public IEnumerable<(int Tail, int Head)> LinksLeft(int[] failed) => Enumerable.Range(0, Arcs.LinkCount)
        .Where(link => !LinksFail || !failed.Contains(link))
        .Select(Arcs.Ends)
        .Where(link => LinksFail || !(failed.Contains(link.Tail) || failed.Contains(link.Head)));

    private static ulong Bit(int node) => 1UL << node;

    // What each node reaches by one link or more.
    private ulong[] Reach(int[] failed)
    {
        var reach = new ulong[Arcs.NodeCount];
        foreach (var (tail, head) in LinksLeft(failed)) reach[tail] |= Bit(head);
        for (var via = 0; via < reach.Length; via++)
        {
            for (var node = 0; node < reach.Length; node++)
            {
                if ((reach[node] & Bit(via)) != 0) reach[node] |= reach[via];
            }
        }
        return reach;
    }
}
