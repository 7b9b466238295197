using System.Text;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Tables;

/// <summary>Cytoscape's simple interaction format: a node, a relation and one or more nodes, or a node alone.</summary>
internal sealed class SifFormat : IGraphFormat
{
    private const int FewRelations = 32;
    private const int MostRelations = 1000;

    private static readonly HashSet<string> UsualRelations =
    [
        "pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "->", "--", "-", "<->", "-->", "=>",
        "interacts", "interacts_with", "interacts-with", "interacts with", "activates", "inhibits", "binds",
    ];

    public string Name => "sif";

    /// <summary>
    /// Whether the second column is a few words that are never nodes, and the third explains more as nodes than it
    /// does.
    /// </summary>
    public static bool HasRelationColumn(List<Row> rows)
    {
        var sources = Sample.Values(rows, 0);
        var relations = Sample.Values(rows, 1);
        var targets = Sample.Values(rows, 2);
        if (targets.Count == 0 || relations.Count is 0 or > FewRelations) return false;
        if (relations.Any(Numerals.IsNumber) || relations.Overlaps(sources) || relations.Overlaps(targets))
        {
            return false;
        }
        if (relations.IsSubsetOf(UsualRelations)) return true;
        if (targets.All(Numerals.IsNumber) != sources.All(Numerals.IsNumber) || targets.Any(target => target[0] == '{'))
            return false;
        return targets.Overlaps(sources)
            ? relations.Count < sources.Union(targets).Count()
            : relations.Count < targets.Count;
    }

    public bool Recognises(GraphFile file)
    {
        var rows = file.Sample.Rows;
        if (rows.Exists(row => row.Width == 2) || !HasRelationColumn(rows)
            || HeaderFinder.Find(file.Sample, file.Options).Header is not null)
        {
            return false;
        }
        // A fourth column of weights makes it an edge list.
        var further = rows.SelectMany(row => row.Fields.Skip(3)).ToList();
        var isUniform = rows.Count > 2 && rows.TrueForAll(row => row.Width == rows[0].Width);
        return further.Count == 0 || (!isUniform && (Sample.AreNumbers(rows, 0) || !further.Exists(Numerals.IsNumber)));
    }

    public NetworkDraft? Read(GraphFile file)
    {
        var (draft, rows) = file.OpenTable();
        var relations = new NameTable();
        while (rows.Next())
        {
            if (rows.IsMarked && !(file.Sample.HasTags && Row.IsTag(rows.Text(0)))) continue;
            if (rows.Count == 2)
            {
                throw Faults.At("incomplete_edge",
                    "A SIF row has a node, a relation and the other nodes, but this one has two fields.", rows.Line);
            }

            if (rows.Count == 1)
            {
                draft.AddNode(rows[0]);
            }
            else if (relations.Count <= MostRelations
                && rows[1].Length <= ReadLimits.NameBytes)
            {
                relations.Intern(rows[1]);
            }
            for (var column = 2; column < rows.Count; column++) draft.AddEdge(rows[0], rows[column]);
        }
        if (file.IsFormatStated) return draft;

        var words = Enumerable.Range(0, relations.Count).Select(index => relations.Names[index]).ToList();
        if (words.Count > MostRelations || words.Exists(word => draft.Ids.Contains(Encoding.UTF8.GetBytes(word))))
        {
            return null;
        }
        if (!UsualRelations.IsSupersetOf(words))
        {
            draft.Warn(
                "format_guessed",
                $"The file was read as SIF, with the relations {Faults.List(words)}. If those are nodes, "
                + "set format=edgelist, sourceColumn=1 and targetColumn=2.");
        }
        return draft;
    }
}
