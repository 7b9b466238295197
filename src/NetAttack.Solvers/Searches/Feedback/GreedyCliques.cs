namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>Grows cliques greedily. A forest holds two nodes of a clique, or one if all its edges are double.</summary>
internal sealed class GreedyCliques(FeedbackKernel kernel)
{
    private const int MostStarts = 4;

    private readonly List<int> members = [];
    private readonly List<(double Key, int Node)> candidates = [];

    public long Work { get; private set; }

    /// <summary>A clique that holds the node, or an empty list. The next call overwrites it.</summary>
    /// <param name="mayStay">1 for a clique of double edges, or else 2.</param>
    /// <param name="keyOf">Nodes with lower keys are tried first, and those with infinite ones never.</param>
    public List<int> Around(int node, int mayStay, Func<int, double> keyOf)
    {
        var neighbours = kernel.Graph.Neighbours(node);
        var edges = mayStay == 1 ? 2 : 1;
        candidates.Clear();
        for (var at = 0; at < neighbours.Length; at++)
        {
            var isSecondEdge = at > 0 && neighbours[at] == neighbours[at - 1];
            if (isSecondEdge != (edges == 2)) continue;
            var key = keyOf(neighbours[at]);
            if (double.IsFinite(key)) candidates.Add((key, neighbours[at]));
        }
        candidates.Sort();
        Work += neighbours.Length + (4L * candidates.Count);
        for (var start = 0; start < Math.Min(MostStarts, candidates.Count); start++)
        {
            members.Clear();
            for (var at = start; at < candidates.Count; at++)
            {
                if (JoinsAll(candidates[at].Node, edges)) members.Add(candidates[at].Node);
            }
            members.Add(node);
            if (members.Count > mayStay) return members;
        }
        members.Clear();
        return members;
    }

    private bool JoinsAll(int node, int edges)
    {
        foreach (var member in members)
        {
            Work += 3;
            if (kernel.EdgesBetween(member, node) < edges) return false;
        }
        return true;
    }
}
