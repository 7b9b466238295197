namespace NetAttack.Formats.Building;

/// <summary>
/// Which rows of a list of links the file marks as undirected, so that each is two arcs where direction is kept. It
/// holds only the rows at which that changes, and so costs nothing for a file of one kind.
/// </summary>
internal sealed class TwoWayRows
{
    private readonly List<long> changes = [];

    /// <summary>The kind of the rows that are being added.</summary>
    public bool AreTwoWay => changes.Count % 2 == 1;

    public long MemoryBytes => 2L * sizeof(long) * changes.Count;

    /// <summary>Gives the kind of <paramref name="row"/> and of all later ones.</summary>
    public void SetFrom(long row, bool areTwoWay)
    {
        if (areTwoWay == AreTwoWay) return;
        if (changes.Count > 0 && changes[^1] == row) changes.RemoveAt(changes.Count - 1);
        else changes.Add(row);
    }

    /// <summary>How many of the first rows are two-way.</summary>
    public long CountAmong(long rows) =>
        changes.Chunk(2).Sum(run => (run.Length == 2 ? run[1] : rows) - run[0]);

    /// <summary>Whether the row stands for its reverse as well. A self-loop has none.</summary>
    public bool HasReverse(long row, int source, int target)
    {
        if (changes.Count == 0 || source == target) return false;
        var place = changes.BinarySearch(row);
        var changesSoFar = place >= 0 ? place + 1 : ~place;
        return changesSoFar % 2 == 1;
    }
}
