using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Core.Generators;

internal enum GraphModel { Er, Regular, ScaleFree }

/// <summary>One of the paper's three random graphs. The same recipe always gives the same graph.</summary>
internal sealed record GraphRecipe
{
    public GraphModel Model { get; init; }

    public long Nodes { get; init; }

    public double? MeanDegree { get; init; }

    public int? Degree { get; init; }

    public double? Gamma { get; init; }

    public long Seed { get; init; } = 1;

    public long EdgeCount => (long)Math.Round((Degree ?? MeanDegree ?? 0) * Nodes / 2);

    /// <summary>The most memory that <see cref="Generate"/> holds at once.</summary>
    public long PeakBytes => ((Model == GraphModel.Regular ? 30 : 22) * EdgeCount) + (4 * Nodes);

    public void Validate()
    {
        Need(Nodes >= 2, "generate.nodes must be at least 2.");
        if (Nodes > Graph.MaxNodes)
        {
            throw new InputTooLargeException("too_many_nodes", $"generate.nodes is at most {Graph.MaxNodes:N0}.");
        }
        if (Model == GraphModel.Regular)
        {
            Need(MeanDegree is null, "generate.meanDegree does not apply to the regular model; give degree.");
            Need(Degree >= 1 && Degree < Nodes, "generate.degree must be at least 1 and less than nodes.");
            Need(Degree * Nodes % 2 == 0, "generate.degree times nodes must be even, since each edge has two ends.");
        }
        else
        {
            Need(Degree is null, "generate.degree applies only to the regular model; give meanDegree.");
            Need(
                MeanDegree > 0 && MeanDegree <= Nodes - 1,
                "generate.meanDegree must be above 0 and at most nodes − 1.");
            Need(EdgeCount >= 1, "generate.meanDegree is too small to give a single edge.");
        }
        if (Model == GraphModel.ScaleFree)
        {
            Need(Gamma is > 2 and < double.PositiveInfinity, "generate.gamma must be above 2.");
        }
        else
        {
            Need(Gamma is null, "generate.gamma applies only to the scaleFree model.");
        }
        if (EdgeCount > Graph.MaxEdges)
        {
            throw new InputTooLargeException(
                "too_many_edges", $"generate would give {EdgeCount:N0} edges; the most is {Graph.MaxEdges:N0}.");
        }
    }

    public Graph Generate(CancellationToken cancellation = default)
    {
        Validate();
        var builder = DrawEdges(RunContext.Default with { Cancellation = cancellation });
        LargeArray.Reclaim(EdgeCount);
        var graph = builder.Build((int)Nodes, cancellation).Graph;
        LargeArray.Reclaim(EdgeCount);
        return graph;
    }

    private static void Need(bool condition, string message)
    {
        if (!condition) throw new InputException("invalid_option", message);
    }

    private GraphBuilder DrawEdges(RunContext run)
    {
        var nodes = (int)Nodes;
        var rng = new Rng(Seed);
        if (Model == GraphModel.Regular) return RegularGraph.Draw(nodes, Degree!.Value, rng, run);
        Func<int> nextNode = Model == GraphModel.ScaleFree
            ? new StaticModel(nodes, Gamma!.Value, rng).NextNode
            : () => rng.Next(nodes);
        return RandomPairs.Draw((int)EdgeCount, nextNode, run);
    }
}
