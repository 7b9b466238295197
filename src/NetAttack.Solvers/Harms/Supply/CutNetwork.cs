using NetAttack.Core.Graphs;

namespace NetAttack.Solvers.Harms.Supply;

/// <summary>
/// The problem as a budgeted cut: choose the heaviest set of vertices to cut off, where each arc that leaves the set
/// has a cost. Where links fail, a vertex is a node, and weighs its demand less its supply. Where nodes fail, each is
/// split into a vertex with its demand and one with its supply, and it fails when only the first is cut off.
/// </summary>
internal sealed class CutNetwork
{
    private const double Uncuttable = double.PositiveInfinity;

    // Where the arcs of a directed graph fail, the place of each one's cost.
    private readonly int[] arcPlaces;

    private CutNetwork(Loads loads, long[] weights, List<Edge> edges, bool keepsPlaces = false)
    {
        arcPlaces = new int[keepsPlaces ? edges.Count : 0];
        Loads = loads;
        Weights = weights;
        Offsets = new int[weights.Length + 1];
        foreach (var edge in edges)
        {
            Offsets[edge.From + 1]++;
            Offsets[edge.To + 1]++;
        }
        for (var vertex = 0; vertex < weights.Length; vertex++) Offsets[vertex + 1] += Offsets[vertex];
        Heads = new int[2 * edges.Count];
        Reverse = new int[Heads.Length];
        Costs = new double[Heads.Length];
        var next = Offsets[..^1];
        for (var at = 0; at < edges.Count; at++)
        {
            var edge = edges[at];
            var forward = next[edge.From]++;
            if (keepsPlaces) arcPlaces[at] = forward;
            var backward = next[edge.To]++;
            SetArc(forward, edge.To, backward, edge.Cost);
            SetArc(backward, edge.From, forward, edge.CostBack);
        }
    }

    public Loads Loads { get; }

    public long[] Weights { get; }

    /// <summary>Where each vertex's arcs start, and after them where the last one's end.</summary>
    public int[] Offsets { get; }

    public int[] Heads { get; }

    /// <summary>Each arc's opposite.</summary>
    public int[] Reverse { get; }

    /// <summary>What an arc costs when its tail is cut off and its head is not.</summary>
    public double[] Costs { get; }

    public int VertexCount => Weights.Length;

    /// <summary>The work of one pass over the network.</summary>
    public long Size => VertexCount + Heads.Length;

    public static CutNetwork Of(SupplyProblem problem)
    {
        if (!problem.LinksFail) return WithSplitNodes(problem);
        return problem.Digraph is { } arcs ? WithArcs(problem, arcs) : WithLinks(problem);
    }

    /// <summary>The elements that must fail to cut off some vertices of a problem's own network.</summary>
    public static int[] Border(SupplyProblem problem, bool[] isCutOff)
    {
        if (problem is { LinksFail: true, Digraph: { } arcs }) return ArcsInto(arcs, isCutOff);
        var border = new List<int>();
        for (var element = 0; element < problem.ElementCount; element++)
        {
            var (one, other) = problem.Links?.Ends(element) ?? (DemandVertex(element), SupplyVertex(element));
            if (isCutOff[one] != isCutOff[other]) border.Add(element);
        }
        return [.. border];
    }

    /// <summary>The vertices of a problem's own network that some failures cut off.</summary>
    public static bool[] CutOffBy(SupplyProblem problem, int[] failed)
    {
        var pieces = SupplyState.After(problem, failed);
        var nodes = problem.NodeCount;
        var isCutOff = new bool[problem.LinksFail ? nodes : 2 * nodes];
        for (var node = 0; node < nodes; node++)
        {
            var isShort = !pieces.IsDown(node) && pieces.ShortageAt(node) > 0;
            if (!problem.LinksFail) isCutOff[DemandVertex(node)] = isShort || pieces.IsDown(node);
            isCutOff[problem.LinksFail ? node : SupplyVertex(node)] = isShort;
        }
        return isCutOff;
    }

    /// <summary>Changes what an element costs in a problem's own network.</summary>
    public void SetCost(SupplyProblem problem, int element, double cost)
    {
        if (!problem.LinksFail)
        {
            Costs[Offsets[DemandVertex(element)]] = cost;
            return;
        }

        if (problem.Links is null)
        {
            // A self-loop carries no supply, so it has no place.
            if (element < arcPlaces.Length) Costs[arcPlaces[element]] = cost;
            return;
        }

        // Links were added in order, so the arcs lie where the graph's own link ends do.
        var (low, high) = problem.Links.Ends(element);
        var arc = Offsets[low] + problem.Graph.Neighbours(low).BinarySearch(high);
        Costs[arc] = cost;
        Costs[Reverse[arc]] = cost;
    }

    /// <summary>Merges neighbours with the same label, so that they are cut off together or not at all.</summary>
    /// <returns>The smaller network, and each vertex's number in it.</returns>
    public (CutNetwork Network, int[] Clusters) Contract(ulong[] labels, bool[] staysAlone)
    {
        var (clusters, count) = Cluster(labels, staysAlone);
        var weights = new long[count];
        var edges = new List<Edge>();
        var places = new Dictionary<long, int>();
        for (var vertex = 0; vertex < VertexCount; vertex++)
        {
            var from = clusters[vertex];
            weights[from] = Loads.Add(weights[from], Weights[vertex]);
            for (var arc = Offsets[vertex]; arc < Offsets[vertex + 1]; arc++)
            {
                var to = clusters[Heads[arc]];
                if (to <= from) continue;
                var pair = ((long)from * count) + to;
                if (places.TryAdd(pair, edges.Count)) edges.Add(new Edge(from, to, 0, 0));
                var place = places[pair];
                var sum = edges[place];
                edges[place] = new Edge(from, to, sum.Cost + Costs[arc], sum.CostBack + Costs[Reverse[arc]]);
            }
        }
        return (new CutNetwork(Loads, weights, edges), clusters);
    }

    private static int DemandVertex(int node) => 2 * node;

    private static int SupplyVertex(int node) => (2 * node) + 1;

    private static CutNetwork WithLinks(SupplyProblem problem)
    {
        var edges = new List<Edge>(problem.ElementCount);
        for (var link = 0; link < problem.ElementCount; link++)
        {
            var (low, high) = problem.Links!.Ends(link);
            edges.Add(new Edge(low, high, problem.Cost(link), problem.Cost(link)));
        }
        long[] weights = [.. Enumerable.Range(0, problem.NodeCount).Select(problem.Loads.Shortage)];
        return new CutNetwork(problem.Loads, weights, edges);
    }

    // An arc must fail if its head is cut off and its tail is not.
    private static CutNetwork WithArcs(SupplyProblem problem, Digraph graph)
    {
        var edges = new List<Edge>(graph.ArcCount);
        for (var tail = 0; tail < graph.NodeCount; tail++)
        {
            foreach (var head in graph.Successors(tail)) edges.Add(new Edge(head, tail, problem.Cost(edges.Count), 0));
        }
        long[] weights = [.. Enumerable.Range(0, graph.NodeCount).Select(problem.Loads.Shortage)];
        return new CutNetwork(problem.Loads, weights, edges, keepsPlaces: true);
    }

    private static int[] ArcsInto(Digraph graph, bool[] isCutOff)
    {
        var border = new List<int>();
        for (var tail = 0; tail < graph.NodeCount; tail++)
        {
            for (var arc = graph.Offsets[tail]; arc < graph.Offsets[tail + 1]; arc++)
            {
                if (!isCutOff[tail] && isCutOff[graph.Heads[arc]]) border.Add(arc);
            }
        }
        return [.. border];
    }

    private static CutNetwork WithSplitNodes(SupplyProblem problem)
    {
        var weights = new long[2 * problem.NodeCount];
        var edges = new List<Edge>((int)problem.Size);
        for (var node = 0; node < problem.NodeCount; node++)
        {
            weights[DemandVertex(node)] = problem.Loads.Demand[node];
            weights[SupplyVertex(node)] = -problem.Loads.Supply[node];
            edges.Add(new Edge(DemandVertex(node), SupplyVertex(node), problem.Cost(node), Uncuttable));
        }
        for (var node = 0; node < problem.NodeCount; node++)
        {
            // Each feeder of a node that is cut off is cut off too, or fails.
            foreach (var other in problem.Feeders(node))
            {
                edges.Add(new Edge(SupplyVertex(node), DemandVertex(other), Uncuttable, 0));
            }
        }
        return new CutNetwork(problem.Loads, weights, edges);
    }

    private (int[] Clusters, int Count) Cluster(ulong[] labels, bool[] staysAlone)
    {
        var sets = new DisjointSets(VertexCount);
        for (var vertex = 0; vertex < VertexCount; vertex++)
        {
            if (staysAlone[vertex]) continue;
            for (var arc = Offsets[vertex]; arc < Offsets[vertex + 1]; arc++)
            {
                var head = Heads[arc];
                if (head > vertex && labels[head] == labels[vertex] && !staysAlone[head]) sets.Union(vertex, head);
            }
        }
        var roots = sets.Roots();
        var numbers = new int[VertexCount];
        var count = 0;
        for (var vertex = 0; vertex < VertexCount; vertex++)
        {
            if (roots[vertex] == vertex) numbers[vertex] = count++;
        }
        return (numbers.At(roots), count);
    }

    private void SetArc(int arc, int head, int reverse, double cost)
    {
        Heads[arc] = head;
        Reverse[arc] = reverse;
        Costs[arc] = cost;
    }

    private readonly record struct Edge(int From, int To, double Cost, double CostBack);
}
