using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Counted;

/// <summary>
/// The archive of CSV files that Netzschleuder publishes: <c>edges.csv</c> joins the numbers that <c>nodes.csv</c>
/// describes.
/// </summary>
internal sealed class NetzschleuderFormat : IGraphFormat
{
    public string Name => "netzschleuder";

    public bool Recognises(GraphFile file) => file.Bundle.Any(entry => entry.FileName == "gprops.csv");

    public NetworkDraft Read(GraphFile file)
    {
        if (!Recognises(file))
        {
            throw Faults.Malformed("Expected Netzschleuder's archive of edges.csv, nodes.csv and gprops.csv.");
        }
        var nodeList = file.Bundle.Single(entry => entry.FileName == "nodes.csv").Open();
        var rows = new RowReader(TextDecoder.Decode(nodeList, file.Options.Encoding, file.Context).Text, ',');
        var draft = file.NewDraft(() => rows.Line);
        var nodes = new DeclaredNodes(draft);
        var nodeAttributes = new NodeAttributes(draft);
        var names = Header(rows, "index");
        var label = names.IndexOf("label");
        var name = names.IndexOf("name");
        var nodeFields = names.ConvertAll(NodeAttributes.FieldOf);
        while (rows.Next())
        {
            var node = nodes.Add(rows[0]);
            if (label > 0) nodes.Labels.Set(node, rows[label]);
            if (name > 0) nodes.Names.Set(node, rows[name]);
            for (var column = 1; column < Math.Min(rows.Count, nodeFields.Count); column++)
            {
                nodeAttributes.Note(nodeFields[column], rows[column]);
            }
            nodeAttributes.Place(node);
        }

        rows = new RowReader(file.Text, ',');
        var attributes = new LinkAttributes(draft);
        var header = Header(rows, "source");
        var columns = attributes.ColumnsOf(header);
        while (rows.Next())
        {
            foreach (var (column, field) in columns)
            {
                var isGenerated =
                    field == LinkField.Id && header[column] == "id" && GeneratedIds.IsGenerated(rows[column]);
                if (!isGenerated) attributes.Note(field, rows[column]);
            }
            attributes.AddEdge(rows[0], rows[1]);
        }
        nodeAttributes.Finish();
        nodes.Finish();
        return draft;
    }

    private static List<string> Header(RowReader rows, string first)
    {
        rows.Next();
        List<string> names =
            [.. Enumerable.Range(0, rows.Count).Select(column => rows.Text(column).TrimStart('#', ' '))];
        return names.FirstOrDefault() == first
            ? names
            : throw Faults.Malformed($"Expected a header that starts \"# {first}\".", 1);
    }
}
