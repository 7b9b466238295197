using System.Buffers;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Markup;

/// <summary>GML: <c>graph [ node [ id 1 label "a" ] edge [ source 1 target 2 ] ]</c>.</summary>
internal sealed partial class GmlFormat : IGraphFormat
{
    private enum Key { Other, Graph, Directed, Graphics, Node, Edge, Id, Label, Name, Source, Target }

    public string Name => "gml";

    public bool Recognises(GraphFile file) => file.Text.Opening.Contains('[') && Opening().IsMatch(file.Text.Opening);

    public NetworkDraft Read(GraphFile file)
    {
        var tokens = new GmlTokens(file.Text);
        var draft = file.NewDraft(() => tokens.Line);
        var nodes = new DeclaredNodes(draft);
        var hasGraph = false;
        while (NextPair(tokens, depth: 0) is { } key)
        {
            var isGraph = key == Key.Graph && tokens.Kind == GmlToken.Open;
            if (isGraph && hasGraph) throw Faults.SeveralGraphs("A second graph starts here.", tokens.Line);
            if (isGraph) ReadGraph(tokens, draft, nodes);
            else Skip(tokens, depth: 0);
            hasGraph |= isGraph;
        }
        if (!hasGraph) throw Faults.Malformed("Expected GML's \"graph [\".", 1);
        nodes.Finish();
        return draft;
    }

    private static void ReadGraph(GmlTokens tokens, NetworkDraft draft, DeclaredNodes nodes)
    {
        var items = new Items(tokens, draft, nodes);
        while (NextPair(tokens, depth: 1) is { } key)
        {
            draft.IsDirected |= key == Key.Directed && tokens.Value is [(byte)'1'];
            if (key == Key.Directed) draft.MarkLinks(areTwoWay: !draft.IsDirected);
            if (key == Key.Node && tokens.Kind == GmlToken.Open) items.ReadNode();
            else if (key == Key.Edge && tokens.Kind == GmlToken.Open) items.ReadEdge();
            else Skip(tokens, depth: 1);
        }
        items.Finish();
    }

    /// <summary>Reads a key, shows its spelling, and moves to its value. Null at the end of the list.</summary>
    private static Key? NextPair(GmlTokens tokens, int depth, Action<ReadOnlySpan<byte>>? show = null)
    {
        if (tokens.Next() == (depth == 0 ? GmlToken.End : GmlToken.Close)) return null;
        if (tokens.Kind == GmlToken.Word)
        {
            var key = KeyOf(tokens.Value);
            show?.Invoke(tokens.Value);
            if (tokens.Next() is not (GmlToken.End or GmlToken.Close)) return key;
        }
        throw tokens.Kind == GmlToken.End
            ? Faults.CutShort("A bracket opens and is never closed.", tokens.Line)
            : Faults.Malformed($"Expected a key and its value, not {Faults.Quote(tokens.Value)}.", tokens.Line);
    }

    private static Key KeyOf(ReadOnlySpan<byte> word)
    {
        Span<char> lower = stackalloc char[8];
        if (Ascii.ToLower(word, lower, out var length) != OperationStatus.Done) return Key.Other;
        return lower[..length] switch
        {
            "graph" => Key.Graph,
            "directed" => Key.Directed,
            "graphics" => Key.Graphics,
            "node" => Key.Node,
            "edge" => Key.Edge,
            "id" => Key.Id,
            "label" => Key.Label,
            "name" => Key.Name,
            "source" => Key.Source,
            "target" => Key.Target,
            _ => Key.Other,
        };
    }

    private static void Skip(GmlTokens tokens, int depth)
    {
        if (tokens.Kind != GmlToken.Open) return;
        if (depth >= ReadLimits.Nesting) throw Faults.TooDeep(tokens.Line);
        while (NextPair(tokens, depth + 1) is not null) Skip(tokens, depth + 1);
    }

    // GML is ASCII, with other letters as HTML entities.
    private static byte[] Decode(ReadOnlySpan<byte> value) =>
        value.Contains((byte)'&')
            ? Encoding.UTF8.GetBytes(WebUtility.HtmlDecode(Encoding.UTF8.GetString(value)))
            : value.ToArray();

    [GeneratedRegex("""\A(\w+\s+("[^"]*"|[\d.]+)\s+){0,8}graph\s*\[""", RegexOptions.IgnoreCase)]
    private static partial Regex Opening();

    /// <summary>Reads the lists of nodes and of edges.</summary>
    private sealed class Items
    {
        private readonly GmlTokens tokens;
        private readonly DeclaredNodes nodes;
        private readonly NodeAttributes nodeAttributes;
        private readonly LinkAttributes attributes;

        // A key's spelling is gone once its value is read, so these note what it means.
        private readonly Action<ReadOnlySpan<byte>> noteNodeKey;
        private readonly Action<ReadOnlySpan<byte>> noteEdgeKey;
        private NodeField nodeField;
        private LinkField field;

        public Items(GmlTokens tokens, NetworkDraft draft, DeclaredNodes nodes)
        {
            this.tokens = tokens;
            this.nodes = nodes;
            nodeAttributes = new NodeAttributes(draft);
            attributes = new LinkAttributes(draft);
            noteNodeKey = name => nodeField = NodeAttributes.FieldOf(name);
            noteEdgeKey = name => field = attributes.FieldOf(name);
        }

        public void ReadNode()
        {
            byte[]? id = null;
            byte[]? label = null;
            byte[]? name = null;
            while (NextPair(tokens, depth: 2, noteNodeKey) is { } key)
            {
                if (tokens.Kind == GmlToken.Open && key == Key.Graphics) ReadGraphics();
                else if (tokens.Kind == GmlToken.Open) Skip(tokens, depth: 2);
                else if (key == Key.Id) id ??= Decode(tokens.Value);
                else if (key == Key.Label) label ??= Decode(tokens.Value);
                else if (key == Key.Name) name ??= Decode(tokens.Value);
                else nodeAttributes.Note(nodeField, tokens.Value);
            }

            var node = nodes.Add(id ?? label);
            nodes.Labels.Set(node, label);
            nodes.Names.Set(node, name);
            nodeAttributes.Place(node);
        }

        public void ReadEdge()
        {
            byte[]? source = null;
            byte[]? target = null;
            while (NextPair(tokens, depth: 2, noteEdgeKey) is { } key)
            {
                var isGenerated = key == Key.Id && field == LinkField.Id && GeneratedIds.IsGenerated(tokens.Value);
                if (tokens.Kind == GmlToken.Open) Skip(tokens, depth: 2);
                else if (key == Key.Source) source ??= Decode(tokens.Value);
                else if (key == Key.Target) target ??= Decode(tokens.Value);
                else if (field != LinkField.None && !isGenerated) attributes.Note(field, Decode(tokens.Value));
            }
            attributes.AddEdge(source, target);
        }

        public void Finish() => nodeAttributes.Finish();

        private void ReadGraphics()
        {
            while (NextPair(tokens, depth: 3, noteNodeKey) is not null)
            {
                nodeAttributes.Note(nodeField, tokens.Value);
                Skip(tokens, depth: 3);
            }
        }
    }
}
