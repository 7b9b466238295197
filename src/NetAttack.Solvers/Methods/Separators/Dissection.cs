using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Methods.Separators;

/// <summary>
/// Nested dissection (George 1973): splits each component over the limit with a small vertex separator, and then the
/// components that this leaves. It costs O(M·log(N/limit)).
/// </summary>
internal sealed class Dissection(FoldedGraph folded, double hubDiscount, double slack, Rng rng, RunContext run)
{
    private readonly List<int> removed = [];

    /// <summary>Protected nodes may hold a component over the limit, so the result is not always a solution.</summary>
    public int[] Run()
    {
        foreach (var piece in Start()) Separate(piece, 1);
        return [.. removed];
    }

    /// <summary>The same with the pieces of each depth side by side, each from a seed of its own.</summary>
    public int[] RunOnTeam()
    {
        var pieces = Start().ToArray();
        for (var depth = 1; pieces.Length > 0; depth++)
        {
            var splits = SeededParallel.Map(pieces.Length, rng, run, (index, own, solo) =>
            {
                var separator = Separator(pieces[index], own, solo);
                Piece[] next = [.. Beyond(pieces[index], separator, depth, solo)];
                return (Separator: pieces[index].Nodes.At(separator), Next: next);
            });
            removed.AddRange(splits.SelectMany(split => split.Separator));
            pieces = [.. splits.SelectMany(split => split.Next).OrderByDescending(piece => piece.Nodes.Length)];
        }
        return [.. removed];
    }

    private IEnumerable<Piece> Start()
    {
        removed.AddRange(folded.TooHeavy());
        return TooLarge(new Piece(folded.Graph, [.. Enumerable.Range(0, folded.Graph.NodeCount)]), [.. removed], run);
    }

    private void Separate(Piece piece, int depth)
    {
        var separator = Separator(piece, rng, run);
        removed.AddRange(piece.Nodes.At(separator));
        foreach (var next in Beyond(piece, separator, depth, run)) Separate(next, depth + 1);
    }

    private int[] Separator(Piece piece, Rng own, RunContext part)
    {
        var price = folded.Price.At(piece.Nodes);
        var finest = Level.Finest(piece.Graph, folded.Mass.At(piece.Nodes), price, hubDiscount);
        return CutCover.Of(
            piece.Graph, new MultilevelBisection(folded.Limit, slack, own, part).Sides(finest), price, part);
    }

    private IEnumerable<Piece> Beyond(Piece piece, int[] separator, int depth, RunContext part) =>
        depth == MultilevelBisection.MostDepth || separator.Length == 0 ? [] : TooLarge(piece, separator, part);

    private IEnumerable<Piece> TooLarge(Piece piece, int[] separator, RunContext part)
    {
        var parts = piece.Graph.Split(separator, members => MassOf(members) > folded.Limit, part);
        return parts.Select(next => new Piece(next.Graph, piece.Nodes.At(next.Nodes)));

        int MassOf(IEnumerable<int> members) => members.Sum(member => folded.Mass[piece.Nodes[member]]);
    }

    /// <param name="Nodes">Their numbers in the folded graph.</param>
    private sealed record Piece(Graph Graph, int[] Nodes);
}
