using System.Text.Json;
using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Json;
using NetAttack.Formats.Files;
using NetAttack.Formats.Nodes;

namespace NetAttack.Formats;

/// <summary>
/// A JSON body that is a request to the service and not just a file. Its edges and nodes are streamed.
/// </summary>
/// <param name="HasGraph">
/// True with null <paramref name="Edges"/> for a node-link document that also has options.
/// </param>
/// <param name="Options">The reading options, with those from the request's <c>options</c>.</param>
internal sealed record JsonRequest(
    bool HasGraph,
    NetworkDraft? Edges,
    NodeTable? Nodes,
    IReadOnlyList<(string Name, JsonElement Value)> Fields,
    ReadOptions Options)
{
    /// <summary>A parsed value takes about this many times its text.</summary>
    private const int ParsedSizeFactor = 16;

    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = ReadLimits.Nesting + 2,
    };

    /// <summary>Null if the body is a file.</summary>
    public static JsonRequest? Read(GraphFile file)
    {
        if (file.Options.Format is not (null or JsonFormat.FormatName) || !JsonFormat.StartsAsJson(file)) return null;
        if (file.Json is not { IsObject: true, HasSeveralValues: false } root) return null;

        var edges = root.Find("edges");
        var nodes = root.Find("nodes");
        var own = root.Members.FindAll(member => member.Name is "options" or "graphId" or "generate");
        if (IsDocument(file, edges, nodes, own.Count > 0))
            return own.Count == 0 ? null : Create(file, own, hasGraph: true, null);

        var others = root.Members.FindAll(member => member.Name.ToLowerInvariant() is not ("edges" or "nodes"));
        var table = nodes is null
            ? null
            : JsonNodes.Read(root.OpenArray(nodes), root.Text, new NodeTable(file.Context.Limits));
        if (edges is null) return Create(file, others, hasGraph: false, table);

        var request = Create(file, others, hasGraph: true, table);
        var reader = new JsonGraphReader(file);
        reader.ReadEdges(edges, isStrict: true);
        return request with { Edges = reader.Draft };
    }

    private static bool IsDocument(GraphFile file, JsonMember? edges, JsonMember? nodes, bool hasRequestFields)
    {
        var root = file.Json;
        if (root.Find("links", "multigraph", "elements", "adjacency", "vertices") is not null) return true;

        // Beside a stored or a generated graph, the flag is a misplaced option, which a request refuses by name.
        var namesOtherGraph = edges is null && root.Find("graphId", "generate") is not null;
        if (root.Find("directed") is not null && !namesOtherGraph) return true;
        if (edges is null) return !hasRequestFields && root.Members.Count > 0;
        if (edges.FirstItem != JsonTokenType.StartObject)
        {
            return root.Find("graph") is { Type: JsonTokenType.StartObject };
        }
        return nodes is not { Type: JsonTokenType.StartArray } || !JsonNodes.HaveValues(root.OpenArray(nodes));
    }

    private static JsonRequest Create(GraphFile file, List<JsonMember> members, bool hasGraph, NodeTable? nodes)
    {
        file.Context.Limits.AdmitMemory(ParsedSizeFactor * members.Sum(member => member.End - member.Start));
        var fields = members.ConvertAll(member => (member.Name, Value: Parse(file, member)));
        var options = file.Options;
        foreach (var (_, value) in fields.Where(
            field => field is { Name: "options", Value.ValueKind: JsonValueKind.Object }))
        {
            foreach (var option in value.EnumerateObject()
                .Where(option => option.Value.ValueKind != JsonValueKind.Null))
            {
                if (Array.Exists(ReadingParameters.OfFile, known => known.Name == option.Name))
                    options = options.With(option.Name, option.Value.ToString());
            }
        }
        file.Options = file.Options with { CostColumn = options.CostColumn, IdColumn = options.IdColumn };
        return new JsonRequest(hasGraph, null, nodes, fields, options);
    }

    private static JsonElement Parse(GraphFile file, JsonMember member)
    {
        if (member.End - member.Start > Array.MaxLength / ParsedSizeFactor)
        {
            throw new InputTooLargeException(
                Faults.OutOfMemory, $"The field {Faults.Quote(member.Name)} is larger than 128 MiB.");
        }

        // Reading each string now refuses broken escapes, on which whoever reads the element later would throw.
        var cursor = new JsonCursor(file.Json.Text, member.Start);
        do _ = cursor.Utf8();
        while (cursor.End < member.End && cursor.Next());
        return JsonElement.Parse(file.Json.Text.Bytes(member.Start, (int)(member.End - member.Start)), Lenient);
    }
}
