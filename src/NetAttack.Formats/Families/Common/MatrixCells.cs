using NetAttack.Core.Networks;
using NetAttack.Formats.Building;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Common;

/// <summary>
/// Links that are the cells of a matrix, whose values are their <c>weight</c>. A symmetric matrix holds each link
/// twice, and it costs its weight once. In any other, the two directions are two links, and add up.
/// </summary>
internal sealed class MatrixCells(NetworkDraft draft)
{
    public const string Weight = "weight";

    private readonly List<(int Row, int Column, double? Cost)> held = [];
    private ArcBalance balance;

    /// <summary>Whether the user asked for the weights as costs. Asking this says that the file has weights.</summary>
    public bool WantsWeights => draft.CostChoice.IsWanted && draft.CostChoice.Offer(Weight);

    /// <summary>Joins two nodes by their keys.</summary>
    public void Link(int row, int column, double? cost)
    {
        // A bad cost is refused now, while its line is known.
        if (cost is < 0 or double.NaN or double.PositiveInfinity) draft.Costs?.Add(row, column, cost);
        draft.Link(row, column);
        draft.ListsBothWays = true;
        if (draft.Costs is null) return;
        held.Add((row, column, cost));
        balance.Add(row, column, cost ?? 1);
    }

    /// <param name="cost">As the file spells it, and empty if it is left out.</param>
    public void Link(int row, int column, ReadOnlySpan<byte> cost)
    {
        var value = draft.Costs is null ? null : Numerals.Value(cost);
        if (value is null && !cost.IsEmpty) draft.Link(row, column, cost);
        else Link(row, column, value);
    }

    /// <summary>For a bipartite file that numbers each side from 1.</summary>
    public void LinkAcross(long left, long right, double? cost) => draft.Link(
        draft.AddNode(NetworkDraft.Prefixed("L"u8, left, stackalloc byte[NodeNames.ScratchBytes])),
        draft.AddNode(NetworkDraft.Prefixed("R"u8, right, stackalloc byte[NodeNames.ScratchBytes])),
        cost);

    public void Finish()
    {
        if (held.Count == 0) return;

        // One cell of a symmetric pair gives the cost of both its arcs.
        if (balance.IsSymmetric) draft.Costs!.MarkLinks(areTwoWay: true);
        foreach (var (row, column, cost) in held)
        {
            if (row <= column || !balance.IsSymmetric) draft.Costs!.Add(row, column, cost);
        }
    }
}
