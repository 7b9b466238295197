using System.Text;
using System.Text.Json;
using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Json;

/// <summary>Adds JSON's nodes and edges to a draft, in whichever of their usual spellings they come.</summary>
internal sealed class JsonGraphReader
{
    private readonly GraphFile file;
    private readonly JsonRecord item = new();
    private readonly DeclaredNodes nodes;
    private readonly List<int> listed = [];
    private byte[]? sourceKey, targetKey;
    private string[] lastNodeKeys = [];
    private bool listedByNumber, namesRepeat;
    private (int Source, int Target) positions = (0, 1);
    private long edges;

    public JsonGraphReader(GraphFile file)
    {
        this.file = file;
        Draft = file.NewDraft(() => Line);
        nodes = new DeclaredNodes(Draft);
    }

    public NetworkDraft Draft { get; }

    /// <summary>Whether a node had a <c>cost</c> or <c>protected</c>.</summary>
    public bool SawNodeValues { get; private set; }

    private long Line => file.Json.Text.LineAt(item.Start);

    /// <summary>An array of nodes, or an object of them by id.</summary>
    public void ReadNodes(JsonMember member)
    {
        var cursor = member.Type == JsonTokenType.StartObject
            ? new JsonCursor(file.Json.Text, member.Start) : file.Json.OpenArray(member);
        while (cursor.NextInside())
        {
            var id = cursor.Type == JsonTokenType.PropertyName ? cursor.Utf8().ToArray() : null;
            if (id is not null) cursor.Next();
            item.Read(ref cursor);
            AddNode(id);
        }
    }

    /// <param name="isStrict">For a request, where an edge is two ids and at most a weight.</param>
    public void ReadEdges(JsonMember member, bool isStrict = false)
    {
        var cursor = file.Json.OpenArray(member);
        while (cursor.NextInside())
        {
            item.Read(ref cursor);
            if (isStrict && item.Kind == JsonTokenType.StartArray && !IsStrictPair()) throw NotAnEdge();
            AddEdge(mayBeHeader: !isStrict);
        }
    }

    /// <summary>Edges, or nodes and edges mixed as Cytoscape and Neo4j write them: in an array, or one after another.</summary>
    public void ReadItems(long start, bool isArray)
    {
        var cursor = new JsonCursor(file.Json.Text, start);
        for (var more = !isArray || cursor.NextInside(); more; more = cursor.NextInside())
        {
            item.Read(ref cursor);
            if (IsNode()) AddNode(null);
            else AddEdge(mayBeHeader: true);
        }
    }

    /// <summary>NetworkX's <c>adjacency</c>: for each listed node, an array of its neighbours.</summary>
    public void ReadAdjacency(JsonMember member)
    {
        var cursor = file.Json.OpenArray(member);
        for (var index = 0; cursor.NextInside(); index++)
        {
            if (index >= listed.Count || cursor.Type != JsonTokenType.StartArray)
                throw Faults.SizeMismatch("The adjacency needs one array for each of the nodes.", cursor.Line);
            ReadNeighbours(ref cursor, listed[index]);
        }
    }

    /// <summary>An object that maps each node to an array of its neighbours, or to an object keyed by them.</summary>
    public void ReadNeighbourMap(long start)
    {
        var cursor = new JsonCursor(file.Json.Text, start);
        while (cursor.NextInside())
        {
            var node = Draft.AddNode(cursor.Utf8());
            cursor.Next();
            if (cursor.Type is not (JsonTokenType.StartArray or JsonTokenType.StartObject))
                throw Faults.At(JsonOutline.InvalidCode, "Expected the node's neighbours.", cursor.Line);
            ReadNeighbours(ref cursor, node);
        }
    }

    /// <summary>pandas's layout by column: all the sources, then all the targets.</summary>
    public void ReadColumns(JsonMember sources, JsonMember targets)
    {
        var (from, to) = (ReadColumn(sources), ReadColumn(targets));
        if (from.Count != to.Count || !from.Select(cell => cell.Row).SequenceEqual(to.Select(cell => cell.Row)))
            throw Faults.SizeMismatch("The two columns do not have the same rows.", file.Json.Text.LineAt(targets.Start));
        for (var row = 0; row < from.Count; row++) Draft.Link(from[row].Key, to[row].Key);
    }

    /// <summary>Takes the names of the columns of the arrays that follow.</summary>
    public void ReadHeader(JsonMember columns)
    {
        var cursor = file.Json.OpenArray(columns);
        item.Read(ref cursor);
        positions = ChooseEnds(Cells()) ?? positions;
    }

    public NetworkDraft Finish()
    {
        nodes.Finish();
        return Draft;
    }

    /// <summary>The two of these names that stand for an edge's ends, as stated or as usual.</summary>
    public (int Source, int Target)? ChooseEnds(string[] names)
    {
        var usual = ColumnNames.FindEnds(names);
        var source = file.Options.SourceColumn is { } from ? ColumnNames.IndexOf(names, from) : usual?.Source ?? -1;
        var target = file.Options.TargetColumn is { } to ? ColumnNames.IndexOf(names, to) : usual?.Target ?? -1;
        if (source < 0 || target < 0 || source == target) return null;
        Draft.Reading = Draft.Reading with
        {
            SourceColumn = Faults.Printable(names[source]),
            TargetColumn = Faults.Printable(names[target]),
        };
        return (source, target);
    }

    private bool IsNode()
    {
        if (item.Find("id"u8) < 0) return false;
        if (sourceKey is not null && targetKey is not null)
        {
            // In a list of edges alone, an item with one end is a broken edge.
            var (hasSource, hasTarget) = (item.Find(sourceKey) >= 0, item.Find(targetKey) >= 0);
            return listed.Count == 0 ? !hasSource && !hasTarget : !hasSource || !hasTarget;
        }
        var keys = item.Keys();
        if (!keys.SequenceEqual(lastNodeKeys) && ChooseEnds(keys) is not null) return false;
        lastNodeKeys = keys;
        return true;
    }

    private string[] Cells() => [.. Enumerable.Range(0, item.Count).Select(item.TextOf)];

    private List<(ulong Row, int Key)> ReadColumn(JsonMember member)
    {
        List<(ulong Row, int Key)> cells = [];
        var cursor = new JsonCursor(file.Json.Text, member.Start);
        while (cursor.NextInside())
        {
            var row = 0UL;
            if (cursor.Type == JsonTokenType.PropertyName)
            {
                row = SeededHash.Of(cursor.Utf8());
                cursor.Next();
            }
            item.Read(ref cursor);
            cells.Add((row, Draft.AddNode(item.Count == 1 ? item.Id(0) : default)));
        }
        return cells;
    }

    private void ReadNeighbours(ref JsonCursor cursor, int node)
    {
        while (cursor.NextInside())
        {
            if (cursor.Type == JsonTokenType.PropertyName)
            {
                Draft.Link(node, Draft.AddNode(cursor.Utf8()));
                cursor.Next();
                cursor.Skip();
                continue;
            }
            item.Read(ref cursor);
            Draft.Link(node, Draft.AddNode(item.Id(item.Kind == JsonTokenType.StartObject ? item.Find("id"u8) : 0)));
        }
    }

    private void AddNode(byte[]? id)
    {
        var (label, name) = (item.Find("label"u8), item.Find("name"u8));
        var at = item.Kind == JsonTokenType.StartObject
            ? new[] { item.Find("id"u8), item.Find("key"u8), name, label }.FirstOrDefault(index => index >= 0, -1) : 0;
        var spelling = id ?? (at < 0 ? Encoding.UTF8.GetBytes($"{listed.Count}") : item.Id(at));
        // Without ids, names may repeat and links go by position.
        if (id is null && at >= 0 && (at == name || at == label) && Draft.Ids.Contains(spelling))
        {
            if (!namesRepeat)
            {
                Draft.Warn("similar_ids",
                    $"Nodes share the name {Faults.Quote(spelling)}, so later ones have their position added.");
            }
            namesRepeat = true;
            spelling = Encoding.UTF8.GetBytes($"{item.TextOf(at)} ({listed.Count})");
        }
        listedByNumber |= at != name && at != label && PlainNumber.TryParse(spelling, out _);

        var key = nodes.Add(spelling);
        listed.Add(key);
        if (label != at) nodes.Labels.Set(key, item[label]);
        if (name != at) nodes.Names.Set(key, item[name]);
        SawNodeValues |= item.Find("cost"u8) >= 0 || item.Find("protected"u8) >= 0;
    }

    private void AddEdge(bool mayBeHeader)
    {
        var (source, target) = item.Kind == JsonTokenType.StartObject ? FindEnds() : positions;
        if (edges++ == 0 && item.Kind == JsonTokenType.StartArray && mayBeHeader
            && ColumnNames.FindEnds(Cells()) is { IsCertain: true })
        {
            positions = ChooseEnds(Cells()) ?? positions;
            Draft.Reading = Draft.Reading with { Header = true };
            return;
        }
        if (item.Id(source).IsEmpty || item.Id(target).IsEmpty) throw NotAnEdge();
        if (listed.Count == 0) Draft.AddEdge(item[source], item[target]);
        else Draft.Link(KeyOf(source), KeyOf(target));
    }

    private (int Source, int Target) FindEnds()
    {
        if (sourceKey is null || targetKey is null)
        {
            var keys = item.Keys();
            var (source, target) = ChooseEnds(keys) ?? throw Faults.At(
                "missing_column",
                $"An edge has the keys {Faults.List(keys)}. Name its ends source and target, or set sourceColumn and targetColumn.",
                Line);
            (sourceKey, targetKey) = (Encoding.UTF8.GetBytes(keys[source]), Encoding.UTF8.GetBytes(keys[target]));
        }
        return (item.Find(sourceKey), item.Find(targetKey));
    }

    // D3 links nodes by their place in the list. Where ids are numbers themselves, a number is an id.
    private int KeyOf(int end)
    {
        var mayBePlace = !listedByNumber && item.TypeOf(end) == JsonTokenType.Number;
        return mayBePlace && PlainNumber.TryParse(item[end], out var place) && place < listed.Count
            ? listed[(int)place]
            : Draft.AddNode(item[end]);
    }

    private bool IsStrictPair() => item.IsScalar(0) && item.IsScalar(1)
        && item.Count <= 3 && item.TypeOf(2) is not (JsonTokenType.String or JsonTokenType.StartArray);

    private InputException NotAnEdge() => Faults.At(
        "incomplete_edge",
        """Each edge needs two ids that are strings or numbers, as in ["a", "b"] or {"source": "a", "target": "b"}.""",
        Line);
}
