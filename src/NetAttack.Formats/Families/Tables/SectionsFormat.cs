using System.Text;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Tables;

/// <summary>A list of nodes, and below it an edge list that names no others.</summary>
internal sealed class SectionsFormat : IGraphFormat
{
    public string Name => "sections";

    public bool Recognises(GraphFile file) => true;

    public NetworkDraft? Read(GraphFile file)
    {
        if (NodeSection.Find(file) is not { } nodes) return NotSections(file);
        bool IsListed(string id) => nodes.Ids.IndexOf(Encoding.UTF8.GetBytes(id)) >= 0;

        // Rows whose second field is one of the ids are edges themselves, as those of a tree or a ring are.
        var above = file.Sample.Rows.FindAll(row => row.Line < nodes.NextLine && row.Width > 1);
        var below = new Sample(file.Text, file.Sample.Delimiter, nodes.NextLine);
        var likeEdges = 2 * above.Count(row => row[1] != row[0] && IsListed(row[1])) > above.Count;
        var namesNodes = below.Rows.Count > 1 && below.Rows.Skip(1).All(row => row.Fields.Count(IsListed) >= 2);
        if (!file.IsFormatStated && ((likeEdges && nodes.Links is null) || !namesNodes || NamesTopColumns(file)))
        {
            return null;
        }

        (EdgeLayout Layout, EdgeScan Scan, int Unlisted) Scan(ReadOptions options)
        {
            var layout = EdgeLayout.Detect(file.Text, below, options) with { IsTrusted = true };
            var scan = new EdgeScan(file, layout);
            scan.Run(mayStartWithCounts: false);
            nodes.AddTo(scan.Draft);
            return (layout, scan, scan.Draft.Ids.Count - nodes.Ids.Count);
        }
        var (layout, scan, unlisted) = Scan(file.Options);
        if (scan.Edges > nodes.Links) return NotSections(file);
        if (unlisted > 0)
        {
            // Columns that the user chose badly do not make it another kind of file.
            var detected = file.Options with { SourceColumn = null, TargetColumn = null };
            if (detected == file.Options || Scan(detected).Unlisted > 0) return NotSections(file);
            scan.Draft.Warn(
                "undeclared_nodes", $"The chosen columns name {unlisted} nodes that the file's list of nodes lacks.");
        }
        if (scan.Edges < nodes.Links)
        {
            // The counts may have been those of a plain edge list, or its first edge.
            if (!file.IsFormatStated && (likeEdges || scan.Edges + nodes.Ids.Count == nodes.Links)) return null;
            throw Faults.CutShort(
                $"Below its nodes the file has {scan.Edges} of its {nodes.Links} edges.", nodes.NextLine);
        }
        EdgeListFormat.WarnOfGuesses(file, layout, scan);
        if (!file.IsFormatStated)
        {
            scan.Draft.Warn("format_guessed",
                $"The {nodes.Ids.Count} rows above line {nodes.NextLine} were read as nodes, and the rest as edges. "
                + "If every row is an edge, set format=edgelist.");
        }
        return scan.Draft;
    }

    /// <summary>Whether the user names an end in the first row, which then is the header of edges.</summary>
    private static bool NamesTopColumns(GraphFile file) =>
        HeaderFinder.HasStatedNames(file.Sample.Rows[0], file.Options);

    private static NetworkDraft? NotSections(GraphFile file)
    {
        if (!file.IsFormatStated) return null;
        throw Faults.Malformed(
            "Expected a row for each node, then the edges between those nodes. Put N M above both, "
            + "or a blank line between them.",
            file.Sample.FirstLine);
    }
}
