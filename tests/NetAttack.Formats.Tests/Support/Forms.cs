using System.Net;
using System.Text.Json;

namespace NetAttack.Formats.Tests.Support;

/// <summary>One way to write a graph.</summary>
/// <param name="FirstNumber">Where the numbers start, if the form has no place for names.</param>
internal sealed record Form(string Format, bool KeepsIsolated, Func<DrawnGraph, string> Write, int? FirstNumber = null);

/// <summary>Every form that the round-trip and mutation tests write.</summary>
internal static class Forms
{
    public static Dictionary<string, Form> All { get; } = new()
    {
        ["spaces"] = EdgeList(' ', null, (from, to, _) => [from, to]),
        ["tabs with weights"] = EdgeList('\t', null, (from, to, row) => [from, to, $"{row}.5"]),
        ["bars"] = EdgeList('|', ["from", "to"], (from, to, _) => [from, to]),
        ["decimal commas"] = EdgeList(';', ["Quelle", "Ziel", "Gewicht"], (from, to, _) => [from, to, "0,5"]),
        ["pandas"] = EdgeList(',', ["", "weight", "target", "source"], (from, to, row) => [$"{row}", "1.0", to, from]),
        ["R row names"] = EdgeList(' ', ["from", "to"], (from, to, row) => [$"{row + 1}", from, to]),
        ["Neo4j"] = EdgeList(
            ',', [":START_ID", "role", ":END_ID", ":TYPE"], (from, to, _) => [from, "lead", to, "KNOWS"]),
        ["SIF"] = EdgeList('\t', null, SifRow) with { Format = "sif" },
        ["NumPy"] = new("edgelist", false, NumPy, 0),
        ["counts first"] = new("edgelist", true, graph => $"{Counts(graph)}\n{Pairs(graph, "")}", 1),
        ["KONECT"] = new("konect", true, graph =>
            $"% sym unweighted\n% {graph.Edges.Length} {graph.Names.Length}\n{Pairs(graph, "")}", 1),
        ["DIMACS"] = new("dimacs", true, graph => $"c a graph\np edge {Counts(graph)}\n{Pairs(graph, "e ")}", 1),
        ["Matrix Market"] = new("matrixmarket", true, MatrixMarket, 1),
        ["METIS"] = new("metis", true, Metis, 1),
        ["adjacency list"] = new("adjlist", true, AdjacencyList),
        ["bare matrix"] = new("matrix", true, BareMatrix, 0),
        ["labelled matrix"] = new("matrix", true, LabelledMatrix),
        ["Pajek"] = new("pajek", true, Pajek),
        ["GML"] = Markup(
            "gml", "graph [\n{0}{1}]\n", "node [ id {0} label \"{1}\" ]", "edge [ source {0} target {1} ]"),
        ["GraphML"] = Markup(
            "graphml",
            "<graphml><key id=\"d\" for=\"node\" attr.name=\"label\"/><graph>\n{0}{1}</graph></graphml>",
            "<node id=\"n{0}\"><data key=\"d\">{1}</data></node>",
            "<edge source=\"n{0}\" target=\"n{1}\"/>"),
        ["GEXF"] = Markup(
            "gexf",
            "<?xml version=\"1.0\"?>\n<gexf><graph><nodes>{0}</nodes><edges>{1}</edges></graph></gexf>",
            "<node id=\"{0}\" label=\"{1}\"/>",
            "<edge source=\"{0}\" target=\"{1}\"/>"),
        ["JSON pairs"] = Json(false, graph => graph.NamedEdges.Select(edge => new[] { edge.From, edge.To })),
        ["JSON request"] = Json(true, graph =>
            new { edges = graph.NamedEdges.Select(edge => new[] { edge.From, edge.To }), nodes = graph.Names }),
        ["node-link"] = Json(true, graph => new
        {
            edges = graph.NamedEdges.Select(edge => new { source = edge.From, target = edge.To }),
            nodes = graph.Names.Select(id => new { id }),
        }),
        ["D3"] = Json(true, graph => new
        {
            nodes = graph.Names.Select(name => new { name }),
            links = graph.Edges.Select(edge => new { source = edge.From, target = edge.To }),
        }),
        ["JSON under other keys"] = Json(true, graph => new
        {
            stops = graph.Names.Select(id => new { id }),
            routes = graph.NamedEdges.Select(edge => new { stop_from = edge.From, stop_to = edge.To }),
        }),
        ["GeoJSON"] = Json(false, GeoJson) with { Format = "geojson" },
        ["DOT"] = new("dot", true, Dot),
        ["DL edges"] = new("dl", true, DlEdges, 1),
        ["DL matrix"] = new("dl", true, graph => $"DL N {graph.Names.Length}\nDATA:\n{BareMatrix(graph)}", 1),
        ["MATPOWER"] = new("matpower", true, Matpower, 1),
        ["EPANET"] = new("epanet", true, Epanet, 0),
        ["TNTP"] = new("tntp", true, Tntp, 1),
    };

    public static TheoryData<string> Names => [.. All.Keys];

    private static Form EdgeList(char delimiter, string[]? header, Func<string, string, int, string[]> row)
    {
        var top = Table(delimiter, header is null ? [] : [header]);
        string Body(DrawnGraph graph) =>
            Table(delimiter, graph.NamedEdges.Select((edge, at) => row(edge.From, edge.To, at)));
        return new("edgelist", false, graph => top + Body(graph));
    }

    private static Form Markup(string format, string document, string node, string edge)
    {
        string Write(DrawnGraph graph)
        {
            var nodes = graph.Nodes.Select(id => string.Format(null, node, id, WebUtility.HtmlEncode(graph.Names[id])));
            var edges = graph.Edges.Select(ends => string.Format(null, edge, ends.From, ends.To));
            return string.Format(null, document, Lines(nodes), Lines(edges));
        }
        return new(format, true, Write);
    }

    private static Form Json(bool keepsIsolated, Func<DrawnGraph, object> shape) =>
        new("json", keepsIsolated, graph => JsonSerializer.Serialize(shape(graph)));

    private static string[] SifRow(string from, string to, int row) => [from, row % 2 == 0 ? "feeds" : "shades", to];

    private static string NumPy(DrawnGraph graph) =>
        Lines(graph.Edges.Select(edge => $"{edge.From:e18} {edge.To:e18}"));

    private static string MatrixMarket(DrawnGraph graph) =>
        $"%%MatrixMarket matrix coordinate pattern general\n{graph.Names.Length} {Counts(graph)}\n{Pairs(graph, "")}";

    private static string Metis(DrawnGraph graph)
    {
        var lists = graph.Nodes.Select(node => string.Join(' ', graph.Neighbours(node).Select(other => other + 1)));
        return $"{Counts(graph)}\n{Lines(lists)}";
    }

    private static string AdjacencyList(DrawnGraph graph)
    {
        IEnumerable<string> Row(int node) =>
            graph.Neighbours(node).Where(other => other > node).Prepend(node).Select(id => graph.Names[id]);
        return Table(' ', graph.Nodes.Select(Row));
    }

    private static string BareMatrix(DrawnGraph graph) => Table(' ', graph.Nodes.Select(node => Cells(graph, node)));

    private static string LabelledMatrix(DrawnGraph graph)
    {
        var rows = graph.Nodes.Select(node => Cells(graph, node).Prepend(graph.Names[node]));
        return Table(',', rows.Prepend(graph.Names.Prepend("")));
    }

    private static string Pajek(DrawnGraph graph)
    {
        var vertices = Table(' ', graph.Nodes.Select(node => new[] { $"{node + 1}", graph.Names[node] }));
        return $"*Vertices {graph.Names.Length}\n{vertices}*Edges\n{Pairs(graph, "")}";
    }

    private static object GeoJson(DrawnGraph graph) => new
    {
        type = "FeatureCollection",
        features = graph.Edges.Select(edge => new
        {
            properties = new { u = graph.Names[edge.From], v = graph.Names[edge.To] },
            geometry = new { type = "LineString", coordinates = new[] { Place(edge.From), Place(edge.To) } },
        }),
    };

    private static string Dot(DrawnGraph graph)
    {
        string Heads(int node) => string.Join(' ', graph.Neighbours(node).Select(other => DotId(graph, other)));
        var statements = graph.Nodes.Select(node => $"{DotId(graph, node)} -> {{ {Heads(node)} }}");
        return "digraph {\n" + Lines(statements) + "}";
    }

    private static string DlEdges(DrawnGraph graph) =>
        $"dl n={graph.Names.Length} format=edgelist1\ndata:\n{Pairs(graph, "")}";

    private static string Matpower(DrawnGraph graph)
    {
        var buses = Lines(graph.Nodes.Select(node => $"{node + 1} 1;"));
        return $"mpc.bus = [\n{buses}];\nmpc.branch = [\n{Pairs(graph, "\t")}];\n";
    }

    private static string Epanet(DrawnGraph graph)
    {
        var junctions = Lines(graph.Nodes.Select(node => $"{node} 10"));
        var pipes = Lines(graph.Edges.Select((edge, at) => $"P{at} {edge.From} {edge.To} 100 12 100 ;"));
        return $"[JUNCTIONS]\n{junctions}[PIPES]\n{pipes}[END]";
    }

    private static string Tntp(DrawnGraph graph) =>
        $"<NUMBER OF NODES> {graph.Names.Length}\n<NUMBER OF LINKS> {graph.Edges.Length}\n<END OF METADATA>\n"
        + Pairs(graph, "\t");

    private static int[] Place(int node) => [node, node * node % 7];

    private static string DotId(DrawnGraph graph, int node) => $"\"{graph.Names[node].Replace("\"", "\\\"")}\"";

    private static string Counts(DrawnGraph graph) => $"{graph.Names.Length} {graph.Edges.Length}";

    private static string Pairs(DrawnGraph graph, string prefix) =>
        Lines(graph.Edges.Select(edge => $"{prefix}{edge.From + 1} {edge.To + 1}"));

    private static IEnumerable<string> Cells(DrawnGraph graph, int node) =>
        graph.Nodes.Select(other => graph.Neighbours(node).Contains(other) ? "1" : "0");

    private static string Table(char delimiter, IEnumerable<IEnumerable<string>> rows) =>
        Lines(rows.Select(row => string.Join(delimiter, row.Select(cell => Quoted(cell, delimiter)))));

    // Between spaces, a bare a;b would honestly be two fields as well as one.
    private static string Quoted(string cell, char delimiter) =>
        cell.Any(mark => mark == delimiter || mark == '"' || (delimiter == ' ' && mark is ';' or '|'))
            ? $"\"{cell.Replace("\"", "\"\"")}\""
            : cell;

    private static string Lines(IEnumerable<string> lines) => string.Concat(lines.Select(line => line + "\n"));
}
