using System.Text;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Dot;

/// <summary>
/// Parses DOT's grammar. Subgraphs are flattened, and an edge to a subgraph is an edge to each of its nodes.
/// </summary>
internal sealed class DotReader
{
    private const int BytesPerMember = 32;
    private const int BytesPerSubgraph = 400;

    private readonly GraphFile file;
    private readonly DotTokens tokens;
    private readonly NetworkDraft draft;
    private readonly DeclaredNodes nodes;
    private readonly NodeAttributes nodeAttributes;
    private readonly DotLinks links;

    /// <summary>Each node's demand and supply, which a later statement may change.</summary>
    private readonly Dictionary<int, DotAttributes> amounts = [];

    /// <summary>Set for the pass that only counts the edges.</summary>
    private readonly bool onlyCounts;
    private bool wasCounted;
    private long edges;
    private long keptBytes;
    private long statementBytes;

    public DotReader(GraphFile file, bool onlyCounts = false)
    {
        this.file = file;
        this.onlyCounts = onlyCounts;
        tokens = new DotTokens(file.Text);
        draft = file.NewDraft(() => tokens.Line);
        draft.IdsAreText = true;
        nodes = new DeclaredNodes(draft);
        nodeAttributes = new NodeAttributes(draft);
        links = new DotLinks(draft, isStrict: tokens.Accept("strict"), file.Options, file.Context.Limits);
    }

    public NetworkDraft Read()
    {
        draft.IsDirected = tokens.Accept("digraph");
        if (!draft.IsDirected) tokens.Expect("graph");
        if (tokens.IsId) tokens.Id();
        ReadBody(new DotScope(null));
        while (tokens.Accept(";")) { }
        if (tokens.Is("graph") || tokens.Is("digraph") || tokens.Is("strict"))
            throw Faults.SeveralGraphs("A second graph starts here.", tokens.Line);
        if (!tokens.IsAtEnd) throw tokens.Unexpected("end");

        foreach (var (node, values) in amounts)
        {
            foreach (var (name, value) in values.Pairs) nodeAttributes.Note(NodeAttributes.FieldOf(name), value);
            nodeAttributes.Place(node);
        }
        links.Finish();
        nodeAttributes.Finish();
        nodes.Finish();
        return draft;
    }

    private static bool IsAmount(byte[] name) => NodeAttributes.FieldOf(name) is NodeField.Demand or NodeField.Supply;

    private void ReadBody(DotScope scope)
    {
        if (scope.Depth > ReadLimits.Nesting) throw Faults.TooDeep(tokens.Line);
        tokens.Expect("{");
        while (!tokens.Accept("}"))
        {
            if (scope.Depth == 0) statementBytes = 0;
            if (tokens.Accept("edge")) scope.EdgeDefaults = scope.EdgeDefaults.With(ReadAttributes(links.HasUse));
            else if (tokens.Accept("node")) scope.NodeDefaults = scope.NodeDefaults.With(ReadAttributes(IsAmount));
            else if (tokens.Accept("graph")) tokens.ReadAttributes((_, _) => { });
            else if (!tokens.Accept(";")) ReadStatement(scope);
        }
    }

    private void ReadStatement(DotScope scope)
    {
        // Edges are made when the statement ends, so each end has every node that its subgraph has by then.
        var startsWithSubgraph = tokens.Is("subgraph") || tokens.Is("{");
        List<List<int>> ends = [ReadEnd(scope)];
        var isPlain = tokens.Is("--");
        while (tokens.Accept("--") || tokens.Accept("->")) ends.Add(ReadEnd(scope));
        if (ends.Count == 1)
        {
            // Graphviz ignores attributes that follow a subgraph.
            if (tokens.Is("[")) DescribeNodes(startsWithSubgraph ? [] : ends[0]);
            return;
        }

        var own = tokens.Is("[") ? ReadAttributes(links.HasUse) : DotAttributes.None;
        draft.MarkLinks(areTwoWay: isPlain);
        for (var end = 1; end < ends.Count; end++)
        {
            Count((long)ends[end - 1].Count * ends[end].Count);
            if (!onlyCounts) Join(ends[end - 1], ends[end], scope.InheritedEdgeDefaults, own);
        }
    }

    // Only subgraphs can mean more edges than the file has bytes. Once they do, the whole file's edges are counted
    // first, so that a small file which means too many is refused before the work is done.
    private void Count(long more)
    {
        edges += more;
        if (edges <= file.Text.Length || wasCounted) return;
        links.Admit(edges);
        if (onlyCounts) return;
        new DotReader(file, onlyCounts: true).Read();
        wasCounted = true;
    }

    private void Join(List<int> sources, List<int> targets, DotAttributes defaults, DotAttributes own)
    {
        if (targets.Count == 0) return;
        foreach (var source in sources)
        {
            file.Context.Cancellation.ThrowIfCancellationRequested();
            foreach (var target in targets) links.Add(source, target, defaults, own);
        }
    }

    private List<int> ReadEnd(DotScope scope)
    {
        if (tokens.Accept("subgraph") || tokens.Is("{"))
        {
            var name = tokens.IsId ? Encoding.UTF8.GetString(tokens.Id()) : null;
            var subgraph = scope.Child(name);
            if (name is not null) Hold(subgraph, BytesPerSubgraph + (2L * name.Length));
            ReadBody(subgraph);
            return subgraph.Nodes;
        }

        List<int> named = [];
        do
        {
            var id = tokens.Id();
            // Either an attribute of the graph, or a node with perhaps a port and a compass point.
            if (tokens.Accept("=")) tokens.Id();
            else named.Add(AddNode(id, scope));
            while (tokens.Accept(":")) tokens.Id();
        }
        while (tokens.Accept(","));
        return named.Count > 1 ? [.. named.Distinct()] : named;
    }

    private int AddNode(byte[] id, DotScope scope)
    {
        var before = draft.Ids.Count;
        var node = nodes.Add(id);
        if (draft.Ids.Count > before && scope.InheritedNodeDefaults is { Pairs.Length: > 0 } defaults)
            amounts[node] = defaults;
        if (scope.Depth > 0) Hold(scope, BytesPerMember * scope.Add(node));
        return node;
    }

    /// <summary>Counts the memory of subgraphs, and admits it at each further mebibyte.</summary>
    private void Hold(DotScope scope, long bytes)
    {
        var before = keptBytes + statementBytes;
        if (scope.IsKept) keptBytes += bytes;
        else statementBytes += bytes;
        if ((before + bytes) >> 20 > before >> 20) file.Context.Limits.AdmitMemory(before + bytes);
    }

    private void DescribeNodes(List<int> keys)
    {
        byte[]? label = null;
        var given = DotAttributes.None;
        tokens.ReadAttributes((name, value) =>
        {
            // \N stands for the node's own id.
            if (name.AsSpan().SequenceEqual("label"u8) && value.AsSpan().IndexOf("\\N"u8) < 0) label = value;
            if (IsAmount(name)) given = given.With(name, value);
            else if (keys.Count > 0) nodeAttributes.Note(NodeAttributes.FieldOf(name), value);
        });
        if (keys is [var only]) nodes.Names.Set(only, label);
        if (keys.Count > 0) nodeAttributes.Place(keys[0]);
        if (given.Pairs.Length == 0) return;
        foreach (var key in keys) amounts[key] = amounts.GetValueOrDefault(key, DotAttributes.None).With(given);
    }

    private DotAttributes ReadAttributes(Func<byte[], bool> hasUse)
    {
        var found = DotAttributes.None;
        tokens.ReadAttributes((name, value) =>
        {
            if (hasUse(name)) found = found.With(name, value);
        });
        return found;
    }
}
