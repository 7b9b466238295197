using System.Text;
using System.Text.Json;
using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Json;

/// <summary>Adds JSON's nodes and edges to a draft, in whichever of their usual spellings they come.</summary>
internal sealed class JsonGraphReader
{
    private readonly GraphFile file;
    private readonly JsonRecord item = new();
    private readonly LinkAttributes attributes;
    private byte[]? sourceKey;
    private byte[]? targetKey;
    private string[] lastNodeKeys = [];
    private bool isFirstEdge = true;

    // For edges that are arrays: where their ends stand, and what their other values mean.
    private (int Source, int Target) positions = (0, 1);
    private (int Column, LinkField Field)[]? columns;

    public JsonGraphReader(GraphFile file)
    {
        this.file = file;
        Draft = file.NewDraft(() => Line);
        Nodes = new JsonNodeList(file, Draft, item);
        attributes = new LinkAttributes(Draft);
    }

    public NetworkDraft Draft { get; }

    public JsonGroups Groups => field ??= new JsonGroups(file, Draft, item);

    public JsonNodeList Nodes { get; }

    public ReadOptions Options => file.Options;

    private long Line => file.Json.Text.LineAt(item.Start);

    /// <param name="isStrict">For a request, where an edge is two ids and at most a weight.</param>
    public void ReadEdges(JsonMember member, bool isStrict = false)
    {
        var mayBeIndex = !isStrict && member is { Type: JsonTokenType.StartArray, FirstItem: JsonTokenType.StartArray };
        if (mayBeIndex && JsonEdgeIndex.TryRead(file.Json.Text, member.Start, member.Name, Draft)) return;

        var cursor = file.Json.OpenArray(member);
        while (cursor.NextInside())
        {
            item.Read(ref cursor);
            if (isStrict && item.Kind == JsonTokenType.StartArray && !IsStrictPair()) throw NotAnEdge();
            AddEdge(mayBeHeader: !isStrict);
        }
    }

    /// <summary>
    /// Edges, or nodes and edges mixed as Cytoscape and Neo4j write them: in an array, or one after another.
    /// </summary>
    public void ReadItems(long start, bool isArray)
    {
        if (isArray && columns is null && JsonEdgeIndex.TryRead(file.Json.Text, start, "", Draft)) return;

        var cursor = new JsonCursor(file.Json.Text, start);
        for (var more = !isArray || cursor.NextInside(); more; more = cursor.NextInside())
        {
            item.Read(ref cursor);
            if (IsNode()) Nodes.Add(null);
            else AddEdge(mayBeHeader: true);
        }
    }

    /// <summary>Takes the names of the columns of the arrays that follow.</summary>
    public void ReadHeader(JsonMember header)
    {
        var cursor = file.Json.OpenArray(header);
        item.Read(ref cursor);
        TakeHeader();
    }

    public NetworkDraft Finish()
    {
        Nodes.Finish();
        return Draft;
    }

    /// <summary>The two of these names that stand for an edge's ends, as stated or as usual.</summary>
    public (int Source, int Target)? ChooseEnds(string[] names)
    {
        if (JsonEnds.Find(names, Options) is not var (source, target)) return null;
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
            var hasSource = item.Find(sourceKey) >= 0;
            var hasTarget = item.Find(targetKey) >= 0;
            return Nodes.Keys.Count == 0 ? !hasSource && !hasTarget : !hasSource || !hasTarget;
        }

        var keys = item.Keys();
        if (!keys.SequenceEqual(lastNodeKeys) && ChooseEnds(keys) is not null) return false;
        lastNodeKeys = keys;
        return true;
    }

    private string[] Cells() => [.. Enumerable.Range(0, item.Count).Select(item.TextOf)];

    private void AddEdge(bool mayBeHeader)
    {
        var (source, target) = item.Kind == JsonTokenType.StartObject ? FindEnds() : positions;
        var isHeader = isFirstEdge && mayBeHeader && item.Kind == JsonTokenType.StartArray
            && ColumnNames.FindEnds(Cells()) is { IsCertain: true };
        isFirstEdge = false;
        if (isHeader)
        {
            TakeHeader();
            Draft.Reading = Draft.Reading with { Header = true };
            return;
        }
        if (item.Id(source).IsEmpty || item.Id(target).IsEmpty) throw NotAnEdge();

        // The numbers 1 and 1.0 are one node, and the strings are two.
        Draft.IdsAreText |= item.TypeOf(source) == JsonTokenType.String && item.TypeOf(target) == JsonTokenType.String;
        if (item.Kind == JsonTokenType.StartObject) item.NoteIn(attributes);
        else NoteColumns();
        if (Nodes.Keys.Count == 0) attributes.AddEdge(item[source], item[target]);
        else attributes.Link(Nodes.KeyOf(source), Nodes.KeyOf(target));
    }

    private void NoteColumns()
    {
        // Without a header, a third value is the weight.
        if (columns is null && item.IsScalar(2)) columns = attributes.ColumnsOf(["", "", MatrixCells.Weight]);
        foreach (var (column, field) in columns ?? []) attributes.Note(field, item[column]);
    }

    private void TakeHeader()
    {
        positions = ChooseEnds(Cells()) ?? positions;
        columns = attributes.ColumnsOf(Cells());
    }

    private (int Source, int Target) FindEnds()
    {
        if (sourceKey is null || targetKey is null)
        {
            var keys = item.Keys();
            var (source, target) = ChooseEnds(keys) ?? throw Faults.At(
                "missing_column",
                $"An edge has the keys {Faults.List(keys)}. "
                + "Name its ends source and target, or set sourceColumn and targetColumn.",
                Line);
            sourceKey = Encoding.UTF8.GetBytes(keys[source]);
            targetKey = Encoding.UTF8.GetBytes(keys[target]);
        }
        return (item.Find(sourceKey), item.Find(targetKey));
    }

    private bool IsStrictPair() => item.IsScalar(0) && item.IsScalar(1)
        && item.Count <= 3 && item.TypeOf(2) is not (JsonTokenType.String or JsonTokenType.StartArray);

    private InputException NotAnEdge() => Faults.At(
        "incomplete_edge",
        """Each edge needs two ids that are strings or numbers, as in ["a", "b"] or {"source": "a", "target": "b"}.""",
        Line);
}
