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
        var graphs = 0;
        while (NextPair(tokens, depth: 0) is { } key)
        {
            if (key != Key.Graph || tokens.Kind != GmlToken.Open) Skip(tokens, depth: 0);
            else if (++graphs > 1) throw Faults.SeveralGraphs("A second graph starts here.", tokens.Line);
            else ReadGraph(tokens, draft, nodes);
        }
        if (graphs == 0) throw Faults.Malformed("Expected GML's \"graph [\".", 1);
        nodes.Finish();
        return draft;
    }

    private static void ReadGraph(GmlTokens tokens, NetworkDraft draft, DeclaredNodes nodes)
    {
        var coordinates = new NodeCoordinates(draft);
        var attributes = new LinkAttributes(draft);
        var values = new byte[]?[(int)Key.Target + 1];
        var axis = Axis.None;
        var isCost = false;
        Action<ReadOnlySpan<byte>> ofNode = name => axis = NodeCoordinates.AxisOf(name);
        Action<ReadOnlySpan<byte>> ofEdge = name => isCost = attributes.IsCost(name);
        while (NextPair(tokens, depth: 1) is { } item)
        {
            if (item is not (Key.Node or Key.Edge) || tokens.Kind != GmlToken.Open)
            {
                draft.IsDirected |= item == Key.Directed && tokens.Value is [(byte)'1'];
                Skip(tokens, depth: 1);
                continue;
            }
            Array.Clear(values);
            axis = Axis.None;
            isCost = false;
            var cost = default(byte[]);
            while (NextPair(tokens, depth: 2, item == Key.Node ? ofNode : ofEdge) is { } key)
            {
                if (tokens.Kind != GmlToken.Open)
                {
                    if (key >= Key.Id) values[(int)key] ??= Decode(tokens.Value);
                    if (isCost) cost = Decode(tokens.Value);
                    coordinates.Note(axis, tokens.Value);
                    continue;
                }
                while (NextPair(tokens, depth: 3, key == Key.Graphics && item == Key.Node ? ofNode : null) is not null)
                {
                    if (key == Key.Graphics) coordinates.Note(axis, tokens.Value);
                    Skip(tokens, depth: 3);
                }
            }
            if (item == Key.Edge)
            {
                draft.AddEdge(values[(int)Key.Source], values[(int)Key.Target], cost);
                continue;
            }
            var node = nodes.Add(values[(int)Key.Id] ?? values[(int)Key.Label]);
            nodes.Labels.Set(node, values[(int)Key.Label]);
            nodes.Names.Set(node, values[(int)Key.Name]);
            coordinates.Place(node);
        }
        coordinates.Finish();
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
}
