using System.Text.Json;
using System.Text.RegularExpressions;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Json;

/// <summary>Graphs as JSON: node-link documents, lists of pairs or records, and maps of neighbours.</summary>
internal sealed partial class JsonFormat : IGraphFormat
{
    public const string FormatName = "json";

    public string Name => FormatName;

    public static bool StartsAsJson(GraphFile file) => !file.IsSheet && Opening().IsMatch(file.Text.Head);

    /// <summary>Whether an object with no field that we know maps nodes to their neighbours.</summary>
    private static bool IsNeighbourMap(JsonOutline outline) => outline.Members.Count > 1
        && outline.Members.TrueForAll(member =>
        (member.Type, member.FirstItem) is (JsonTokenType.StartArray, JsonTokenType.String)
            or (JsonTokenType.StartObject, JsonTokenType.StartObject)
            or (JsonTokenType.StartArray or JsonTokenType.StartObject, JsonTokenType.None or JsonTokenType.Number));

    public bool Recognises(GraphFile file) => StartsAsJson(file);

    public NetworkDraft Read(GraphFile file)
    {
        var root = file.Json;
        var reader = new JsonGraphReader(file);
        if (root is { IsObject: true, HasSeveralValues: false })
        {
            ReadDocument(root, reader);
        }
        else
        {
            var isArray = !root.IsObject
                && root.FirstItem is JsonTokenType.StartArray or JsonTokenType.StartObject or JsonTokenType.None;
            if (isArray && root.HasSeveralValues)
            {
                throw Faults.SeveralGraphs("The file has more JSON after its list of edges.");
            }
            if (isArray && JsonMatrix.Read(file) is { } matrix) return matrix;
            if (!isArray && !root.HasSeveralValues)
                throw Faults.At(JsonOutline.InvalidCode, "Expected a list of pairs, such as [[\"a\", \"b\"]].", 1);
            reader.ReadItems(root.Start, isArray);
        }
        if (reader.Nodes.SawValues)
        {
            reader.Draft.Warn("fields_ignored",
                "A file's cost and protected attributes are not read. Send them in a nodes table or a JSON request.");
        }

        return reader.Finish();
    }

    private static void ReadDocument(JsonOutline document, JsonGraphReader reader)
    {
        var nodes = document.Find("nodes", "vertices");
        var edges = document.Find("links", "edges", "relationships", "rels");
        if (document.Find("links") is not null && document.Find("edges") is { } second)
            throw Faults.SeveralGraphs("The document has both links and edges.", document.Text.LineAt(second.Start));
        reader.Draft.IsDirected |=
            document.Members.Exists(member => member is { Name: "directed", Type: JsonTokenType.True });
        if (document.Members.Exists(member => member is { Name: "directed", Type: JsonTokenType.False }))
        {
            reader.Draft.MarkLinks(areTwoWay: !reader.Draft.IsDirected);
        }

        if (edges is not null)
        {
            ReadNodesAndLinks(document, nodes, edges, reader);
        }
        else if (nodes is not null && document.Find("adjacency") is { } adjacency)
        {
            reader.Nodes.Read(nodes);
            reader.Groups.ReadAdjacency(adjacency, reader.Nodes.Keys);
        }
        else if (document.Find("elements", "graph", "data") is { } inner && !IsNeighbourMap(document)
            && !JsonLists.HasLinksBeside(document, inner, reader.Options))
        {
            ReadWrapped(document, inner, reader);
        }
        else
        {
            ReadBareObject(document, reader);
        }
    }

    private static void ReadNodesAndLinks(
        JsonOutline document, JsonMember? nodes, JsonMember links, JsonGraphReader reader)
    {
        if (nodes is not null) reader.Nodes.Read(nodes, JsonLists.FindIdKey(document, nodes, links, reader.Options));
        reader.ReadEdges(links);

        // PyTorch Geometric counts the nodes beside an edge index, which cannot show the isolated ones.
        if (nodes is null && document.Find("edge_index") == links && document.Find("num_nodes") is { } count
            && long.TryParse(document.Spelling(count), out var stated))
        {
            reader.Draft.StatedNodes = stated;
        }
    }

    private static void ReadWrapped(JsonOutline document, JsonMember inner, JsonGraphReader reader)
    {
        if (inner is { Type: JsonTokenType.StartObject, FirstItem: JsonTokenType.None })
        {
            throw Faults.At(
                JsonOutline.InvalidCode,
                $"The JSON has no edges or links, and its field {Faults.Quote(inner.Name)} is empty. "
                + "Send a list such as {\"edges\": [[\"a\", \"b\"]]}.",
                document.Text.LineAt(inner.Start));
        }

        if (document.Find("columns") is { } columns) reader.ReadHeader(columns);
        if (inner.Type == JsonTokenType.StartObject) ReadDocument(new JsonOutline(document.Text, inner.Start), reader);
        else if (inner.Type == JsonTokenType.StartArray) reader.ReadItems(inner.Start, isArray: true);
    }

    private static void ReadBareObject(JsonOutline document, JsonGraphReader reader)
    {
        var members = document.Members;
        string[] names = [.. members.Select(member => member.Name)];
        if (ColumnNames.FindEnds(names) is { IsCertain: true } && reader.ChooseEnds(names) is var (source, target))
        {
            var type = members[source].Type;
            if (type == members[target].Type && type is JsonTokenType.StartArray or JsonTokenType.StartObject)
                reader.Groups.ReadColumns(members, source, target);
            else
                reader.ReadItems(document.Start, isArray: false);
        }
        else if (IsNeighbourMap(document))
        {
            reader.Groups.ReadNeighbourMap(document.Start);
        }
        else if (JsonLists.FindLinks(document, reader.Options) is { } links)
        {
            ReadNodesAndLinks(document, JsonLists.FindNodes(document, links, reader.Options), links, reader);
        }
        else
        {
            var inner = JsonLists.FindInner(document, reader.Options) ?? throw Faults.At(
                JsonOutline.InvalidCode,
                $"The JSON has no edges or links, only {Faults.List(names)}. "
                + "If a list of records holds them, set sourceColumn and targetColumn to the keys of their ends.",
                document.Text.LineAt(document.Start));
            ReadDocument(inner, reader);
        }
    }

    // "{A1B2},{C3D4}" and "[a] [b]" are edges.
    [GeneratedRegex(
        """
        \A (?> [\s\x1E] | //.* | /\*(?s:.*?)\*/ )*
        ( \{\s* ( ["'}/] | \w+\s*: | \z )
        | \[\s* ( [\[{(\]"/] | -?[\d.]+\s*,[^\]]*\]\s*(\n|\z) | \z ) )
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Opening();
}
