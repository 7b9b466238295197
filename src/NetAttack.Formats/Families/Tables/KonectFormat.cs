using System.Text.RegularExpressions;
using NetAttack.Core.Networks;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Tables;

/// <summary>
/// KONECT's <c>out.*</c> files: <c>% sym</c>, <c>% asym</c> or <c>% bip</c>, perhaps <c>% M N1 N2</c>, then an edge
/// list.
/// </summary>
internal sealed partial class KonectFormat : IGraphFormat
{
    public string Name => "konect";

    public bool Recognises(GraphFile file) => Banner().IsMatch(file.Text.Head);

    public NetworkDraft Read(GraphFile file)
    {
        var banner = Banner().Match(file.Text.Head);
        var top = new TableTop([], null, file.Sample.Rows);
        var columns = (file.Options.SourceColumn ?? file.Options.TargetColumn) is null
            ? new Columns(0, 1) : ColumnChooser.Choose(top, file.Options);
        var layout = new EdgeLayout(top, columns)
        {
            IsTrusted = true,
            IsBipartite = banner.Groups["kind"].Value == "bip",
        };
        var scan = new EdgeScan(file, layout);
        scan.Draft.MarkLinks(areTwoWay: banner.Groups["kind"].Value == "sym");
        scan.Run(mayStartWithCounts: false);
        scan.Draft.IsDirected = banner.Groups["kind"].Value == "asym";

        long[] sizes = [.. banner.Groups["size"].Captures.Select(size => long.Parse(size.ValueSpan, provider: null))];
        if (sizes is [var edges, var left, ..]
            && !(edges == scan.Edges && Declare(scan.Draft, left, sizes[^1], layout.IsBipartite)))
        {
            scan.Draft.Warn(
                "counts_ignored",
                $"The comment on line 2 counts {edges} edges and {left} nodes, "
                + $"which the {scan.Edges} rows do not match. "
                + "Check that the file is whole.");
        }
        return scan.Draft;
    }

    /// <summary>The counts stand in a comment, so they add isolated nodes only where the rows bear them out.</summary>
    private static bool Declare(NetworkDraft draft, long left, long right, bool isBipartite)
    {
        if (!isBipartite)
        {
            if (draft.Ids.StartOfRange(Math.Max(left, right)) is null) return false;
            draft.StatedNodes = Math.Max(left, right);
            return true;
        }
        var ids = draft.Ids.Table.Names;
        for (var index = 0; index < ids.Count; index++)
        {
            var id = ids.Name(index);
            if (!PlainNumber.TryParse(id[1..], out var number) || number < 1 || number > (id[0] == 'L' ? left : right))
                return false;
        }
        draft.AddSides(left, right);
        return true;
    }

    [GeneratedRegex(
        @"\A\s*% *(?<kind>sym|asym|bip)\b[^\r\n]*([\r\n]+%([ \t]*(?<size>[0-9]{1,18})\b){2,3}[ \t]*[\r\n])?")]
    private static partial Regex Banner();
}
