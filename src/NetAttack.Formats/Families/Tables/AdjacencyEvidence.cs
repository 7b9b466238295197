using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Tables;

/// <summary>What a whole file says for being an adjacency list.</summary>
/// <param name="FurtherFieldsAreNodes">Whether the fields after the second are mostly ids that stand elsewhere as nodes
/// too.</param>
internal sealed record AdjacencyEvidence(bool FurtherFieldsAreNodes, bool IsSymmetric)
{
    /// <summary>Null at the first sign against: a node that heads two rows, or a field that is a weight.</summary>
    public static AdjacencyEvidence? Of(GraphFile file)
    {
        var (draft, rows) = file.OpenTable();
        var heads = new KeySet();
        var ends = new KeySet();
        var further = new KeySet();
        var balance = default(ArcBalance);
        var widest = 0;
        var unlikeEdges = 0L;
        var links = 0L;
        var repeats = 0L;
        while (rows.NextUnmarked())
        {
            if (rows[0].IsEmpty || !heads.Add(draft.AddNode(rows[0]))) return null;
            var head = draft.AddNode(rows[0]);
            ends.Add(head);
            if (rows.Count != 2) unlikeEdges++;
            widest = Math.Max(widest, rows.Count);
            for (int column = 1, previous = -1; column < rows.Count; column++)
            {
                var field = rows[column];
                if (field.IsEmpty) continue;
                if (field[0] is (byte)'{' or (byte)'#' || field.Length > ReadLimits.NameBytes
                    || Numerals.IsFraction(field))
                {
                    return null;
                }
                var neighbour = draft.AddNode(field);
                (column == 1 ? ends : further).Add(neighbour);
                if (column > 1 && (neighbour == head || neighbour == previous)) repeats++;
                if (neighbour != head) links++;
                balance.Add(head, previous = neighbour);
            }
        }
        // Long rows of words with spaces between them may be prose, and one odd row may hold a name with a space.
        var hasLongLists = widest > 4 && (file.Sample.Delimiter != Delimiters.Space || draft.Ids.Range() is not null);
        var areNodes = further.Count > 0
            && (hasLongLists || (unlikeEdges > 1 && 2 * further.CountSharedWith(ends) >= further.Count));
        // A weight that equals its row's node would make a self-loop or a repeated edge, which lists seldom have.
        return new AdjacencyEvidence(areNodes && (repeats == 0 || widest > 3), links > repeats && balance.IsSymmetric);
    }
}
