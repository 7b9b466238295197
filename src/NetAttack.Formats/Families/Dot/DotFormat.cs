using NetAttack.Core;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Dot;

/// <summary>Graphviz's DOT.</summary>
internal sealed class DotFormat : IGraphFormat
{
    public string Name => "dot";

    public bool Recognises(GraphFile file)
    {
        // A header starts with a comment, "strict", "graph" or "digraph".
        if (file.Text.Opening is not [var first, ..] || !"/sSgGdD".Contains(first)) return false;
        try
        {
            var tokens = new DotTokens(file.Text);
            tokens.Accept("strict");
            if (!tokens.Accept("graph") && !tokens.Accept("digraph")) return false;
            if (tokens.IsId) tokens.Id();
            return tokens.Is("{");
        }
        catch (InputException)
        {
            // A table may have a quote that DOT would never close.
            return false;
        }
    }

    public NetworkDraft Read(GraphFile file) => new DotReader(file).Read();
}
