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

    private CutNetwork(Loads loads, long[] weights, List<Edge> edges)
    {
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
        foreach (var edge in edges)
        {
            var forward = next[edge.From]++;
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

    public static CutNetwork Of(SupplyProblem problem) =>
        problem.Links is null ? WithSplitNodes(problem) : WithLinks(problem);

    /// <summary>The elements that must fail to cut off some vertices of a problem's own network.</summary>
    public static int[] Border(SupplyProblem problem, bool[] isCutOff)
    {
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
        var pieces = new SupplyPieces(problem, failed);
        var nodes = problem.Graph.NodeCount;
        var isCutOff = new bool[problem.Links is null ? 2 * nodes : nodes];
        for (var node = 0; node < nodes; node++)
        {
            var isShort = !pieces.IsDown(node) && pieces.ShortageAt(node) > 0;
            if (problem.Links is null) isCutOff[DemandVertex(node)] = isShort || pieces.IsDown(node);
            isCutOff[problem.Links is null ? SupplyVertex(node) : node] = isShort;
        }
        return isCutOff;
    }

    /// <summary>Changes what an element costs in a problem's own network.</summary>
    public void SetCost(SupplyProblem problem, int element, double cost)
    {
        if (problem.Links is null)
        {
            Costs[Offsets[DemandVertex(element)]] = cost;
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
        long[] weights = [.. Enumerable.Range(0, problem.Graph.NodeCount).Select(problem.Loads.Shortage)];
        return new CutNetwork(problem.Loads, weights, edges);
    }

    private static CutNetwork WithSplitNodes(SupplyProblem problem)
    {
        var graph = problem.Graph;
        var weights = new long[2 * graph.NodeCount];
        var edges = new List<Edge>((int)problem.Size);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            weights[DemandVertex(node)] = problem.Loads.Demand[node];
            weights[SupplyVertex(node)] = -problem.Loads.Supply[node];
            edges.Add(new Edge(DemandVertex(node), SupplyVertex(node), problem.Cost(node), Uncuttable));
        }
        for (var node = 0; node < graph.NodeCount; node++)
        {
            // Each neighbour of a node that is cut off is cut off too, or fails.
            foreach (var other in graph.Neighbours(node))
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
