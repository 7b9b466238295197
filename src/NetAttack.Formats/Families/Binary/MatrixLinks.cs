using System.Numerics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;

namespace NetAttack.Formats.Families.Binary;

/// <summary>
/// Adds the cells of a NumPy or SciPy matrix as links. Nodes are numbered from 0, or from 1 on each of two sides.
/// </summary>
internal sealed class MatrixLinks
{
    private readonly MatrixCells cells;
    private readonly bool hasSides;
    private readonly bool wantsWeights;

    public MatrixLinks(NetworkDraft draft, long rows, long columns, bool hasSides)
    {
        if (hasSides) draft.AddSides(rows, columns);
        else draft.AddNodes(0, rows);
        cells = new MatrixCells(draft);
        wantsWeights = cells.WantsWeights;
        this.hasSides = hasSides;
    }

    public void Add(long row, long column, Complex value)
    {
        double? weight = wantsWeights ? NumPyArray.Weight(value) : null;
        if (hasSides) cells.LinkAcross(row + 1, column + 1, weight);
        else cells.Link((int)row, (int)column, weight);
    }

    public void Finish() => cells.Finish();
}
