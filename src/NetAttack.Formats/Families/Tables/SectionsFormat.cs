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
        if (!file.IsFormatStated && ((likeEdges && nodes.Links is null) || !namesNodes)) return null;

        var layout = EdgeLayout.Detect(file.Text, below, file.Options) with { IsTrusted = true };
        var scan = new EdgeScan(file, layout);
        scan.Run(mayStartWithCounts: false);
        nodes.AddTo(scan.Draft);
        if (scan.Draft.Ids.Count > nodes.Ids.Count || scan.Edges > nodes.Links) return NotSections(file);
        if (scan.Edges < nodes.Links)
        {
            // The counts may have been those of a plain edge list, or its first edge.
            if (!file.IsFormatStated && (likeEdges || scan.Edges + nodes.Ids.Count == nodes.Links)) return null;
            throw Faults.CutShort($"Below its nodes the file has {scan.Edges} of its {nodes.Links} edges.", nodes.NextLine);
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

    private static NetworkDraft? NotSections(GraphFile file) => !file.IsFormatStated ? null : throw Faults.Malformed(
        "Expected a row for each node, then the edges between those nodes. Put N M above both, or a blank line between them.",
        file.Sample.FirstLine);
}
