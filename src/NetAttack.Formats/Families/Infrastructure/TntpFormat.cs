using System.Text;
using System.Text.RegularExpressions;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Families.Counted;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>
/// A TNTP road network: metadata such as <c>&lt;NUMBER OF NODES&gt; 24</c>, then a row for each one-way link.
/// </summary>
internal sealed partial class TntpFormat : IGraphFormat
{
    private static readonly string[] UsualFields =
        "init_node term_node capacity length free_flow_time b power speed toll link_type".Split(' ');

    public string Name => "tntp";

    public bool Recognises(GraphFile file) =>
        file.Text.Opening is ['<' or '~', ..] && Opening().IsMatch(file.Text.Opening);

    public NetworkDraft Read(GraphFile file)
    {
        var words = new LineWords(file.Text, ";");
        var draft = file.NewDraft(() => words.Line);
        var (metadata, fields) = ReadPreamble(words);
        if (metadata.ContainsKey("TOTAL OD FLOW") || words.Is(0, "origin"))
            throw Faults.Unsupported("a TNTP table of trips", "Send the network, whose name ends in _net.tntp.");

        var cost = draft.CostChoice.Offer(fields);
        var links = 0L;
        long? declared = metadata.TryGetValue("NUMBER OF LINKS", out var count) ? count : null;
        for (var more = words.Count > 0; more; more = words.Next())
        {
            if (words[0] is [(byte)'~', ..]) continue;
            if (++links > declared) throw NumberedRows.TooMany(declared.Value, "links", words.Line);
            if (!PlainNumber.TryParse(words[0], out _) || !PlainNumber.TryParse(words[1], out _))
            {
                throw Faults.Malformed(
                    $"Expected the numbers of two nodes, not {Faults.Quote(words.Raw)}.", words.Line);
            }
            draft.AddEdge(words[0], words[1], words[cost]);
        }
        if (links < declared) throw NumberedRows.TooFew(links, declared.Value, "links", words.Line);

        draft.StatedNodes = metadata.GetValueOrDefault("NUMBER OF NODES");
        draft.IsDirected = true;
        if (metadata.GetValueOrDefault("FIRST THRU NODE") is var first and > 1)
        {
            draft.Warn(
                "fields_ignored",
                $"The nodes below {first} are zones, which traffic may not cross. Here paths cross them.");
        }
        return draft;
    }

    /// <summary>
    /// Stops on the first link. The last comment before it names the fields, if it has tabs between them.
    /// </summary>
    private static (Dictionary<string, long> Metadata, string[] Fields) ReadPreamble(LineWords words)
    {
        var metadata = new Dictionary<string, long>(StringComparer.OrdinalIgnoreCase);
        var fields = UsualFields;
        while (words.Next() && words[0] is [(byte)'<' or (byte)'~', ..])
        {
            var line = Encoding.UTF8.GetString(words.Raw).Trim();
            if (Entry().Match(line) is { Success: true } entry)
                metadata[entry.Groups[1].Value] = long.Parse(entry.Groups[2].Value, null);
            var names = line.Trim('~', ';')
                .Split('\t', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            if (line is ['~', ..] && names.Length > 2) fields = names;
        }
        return (metadata, fields);
    }

    [GeneratedRegex(@"\A(?>\s|~[^\r\n]*)*<(number of (zones|nodes|links)|first thru node)>", RegexOptions.IgnoreCase)]
    private static partial Regex Opening();

    [GeneratedRegex(@"\A<(number of \w{5}|first thru node|total od flow)>\s*([0-9]{1,18})", RegexOptions.IgnoreCase)]
    private static partial Regex Entry();
}
