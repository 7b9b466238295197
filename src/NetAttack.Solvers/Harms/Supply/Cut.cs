namespace NetAttack.Solvers.Harms.Supply;

/// <summary>
/// Some vertices of a <see cref="CutNetwork"/>, their weight, and the cost of the arcs that leave them.
/// </summary>
internal sealed record Cut(bool[] IsCutOff, long Weight, double Cost)
{
    public static Cut Of(CutNetwork network, MinimumCut flow)
    {
        var isCutOff = new bool[network.VertexCount];
        var weight = 0L;
        var cost = 0.0;
        for (var vertex = 0; vertex < isCutOff.Length; vertex++)
        {
            if (!flow.IsCutOff(vertex)) continue;
            isCutOff[vertex] = true;
            weight = network.Loads.Add(weight, network.Weights[vertex]);
            for (var arc = network.Offsets[vertex]; arc < network.Offsets[vertex + 1]; arc++)
            {
                if (!flow.IsCutOff(network.Heads[arc])) cost += network.Costs[arc];
            }
        }
        return new Cut(isCutOff, weight, cost);
    }
}
