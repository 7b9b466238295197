using System.Text.RegularExpressions;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Dot;

/// <summary>
/// Graphviz's DOT. Subgraphs are flattened, and an edge to a subgraph is an edge to each of its nodes.
/// </summary>
internal sealed partial class DotFormat : IGraphFormat
{
    public string Name => "dot";

    public bool Recognises(GraphFile file) => file.Text.Opening.Contains('{') && Opening().IsMatch(file.Text.Opening);

    public NetworkDraft Read(GraphFile file) => new Pass(file).Run();

    [GeneratedRegex(
        """\A(?>\s|(//|#)[^\r\n]*|/\*(?s:.*?)\*/)*(strict\s+)?(di)?graph(\s+[\w.]+|\s*"[^"]*")?(?>\s|//[^\r\n]*|/\*(?s:.*?)\*/)*\{""",
        RegexOptions.IgnoreCase)]
    private static partial Regex Opening();

    private sealed class Pass
    {
        private readonly DotTokens tokens;
        private readonly NetworkDraft draft;
        private readonly DeclaredNodes nodes;
        private readonly NodeCoordinates coordinates;
        private readonly LinkAttributes attributes;
        private readonly DotLinks links;

        /// <summary>
        /// The nodes named so far in the outermost statement. Each end of an edge is a range of them.
        /// </summary>
        private readonly List<int> named = [];

        public Pass(GraphFile file)
        {
            tokens = new DotTokens(file.Text);
            draft = file.NewDraft(() => tokens.Line);
            nodes = new(draft);
            coordinates = new(draft);
            attributes = new(draft);
            links = new DotLinks(draft, isStrict: tokens.Accept("strict"));
        }

        public NetworkDraft Run()
        {
            draft.IsDirected = tokens.Accept("digraph");
            if (!draft.IsDirected) tokens.Expect("graph");
            ReadBody(depth: 0, cost: null);
            while (tokens.Accept(";")) { }
            if (tokens.Is("graph") || tokens.Is("digraph") || tokens.Is("strict"))
                throw Faults.SeveralGraphs("A second graph starts here.", tokens.Line);
            if (!tokens.IsAtEnd) throw tokens.Unexpected("end");

            links.Finish();
            coordinates.Finish();
            nodes.Finish();
            return draft;
        }

        /// <param name="cost">What <c>edge […]</c> has set for the edges that follow.</param>
        private void ReadBody(int depth, byte[]? cost)
        {
            if (depth > ReadLimits.Nesting) throw Faults.TooDeep(tokens.Line);
            if (tokens.IsId) tokens.Id();
            tokens.Expect("{");
            while (!tokens.Accept("}"))
            {
                if (depth == 0) named.Clear();
                if (tokens.Accept("edge")) cost = ReadCost() ?? cost;
                else if (tokens.Accept("node") || tokens.Accept("graph")) tokens.ReadAttributes((_, _) => { });
                else if (!tokens.Accept(";")) ReadStatement(depth, cost);
            }
        }

        private void ReadStatement(int depth, byte[]? cost)
        {
            List<int> bounds = [named.Count];
            do
            {
                ReadEnd(depth, cost);
                bounds.Add(named.Count);
            }
            while (tokens.Accept("--") || tokens.Accept("->"));

            int[] End(int index) => [.. named[bounds[index]..bounds[index + 1]].Distinct()];
            if (bounds.Count == 2)
            {
                if (tokens.Is("[")) DescribeNodes(End(0));
                return;
            }
            var own = ReadCost();
            for (var end = 1; end < bounds.Count - 1; end++)
            {
                var targets = End(end);
                foreach (var source in End(end - 1))
                {
                    Array.ForEach(targets, target => links.Add(source, target, own, cost));
                }
            }
        }

        private void ReadEnd(int depth, byte[]? cost)
        {
            if (tokens.Accept("subgraph") || tokens.Is("{"))
            {
                ReadBody(depth + 1, cost);
                return;
            }
            do
            {
                var id = tokens.Id();
                // Either an attribute of the graph, or a node with perhaps a port and a compass point.
                if (tokens.Accept("=")) tokens.Id();
                else named.Add(nodes.Add(id));
                while (tokens.Accept(":")) tokens.Id();
            }
            while (tokens.Accept(","));
        }

        private void DescribeNodes(int[] keys)
        {
            byte[]? label = null;
            tokens.ReadAttributes((name, value) =>
            {
                // \N stands for the node's own id.
                if (name.AsSpan().SequenceEqual("label"u8) && value.AsSpan().IndexOf("\\N"u8) < 0) label = value;
                if (keys.Length > 0) coordinates.Note(NodeCoordinates.AxisOf(name), value);
            });
            if (keys is [var only]) nodes.Names.Set(only, label);
            Array.ForEach(keys, coordinates.Place);
        }

        private byte[]? ReadCost()
        {
            byte[]? cost = null;
            tokens.ReadAttributes((name, value) => cost = attributes.IsCost(name) ? value : cost);
            return cost;
        }
    }
}
