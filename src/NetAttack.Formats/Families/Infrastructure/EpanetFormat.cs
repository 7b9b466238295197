using System.Text.RegularExpressions;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;
using NetAttack.Formats.Packing;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>
/// An EPANET input file. Junctions, reservoirs and tanks are the nodes, and pipes, pumps and valves the links. A link
/// is out of service if it starts closed and nothing opens it.
/// </summary>
internal sealed partial class EpanetFormat : IGraphFormat
{
    private const int ValveDiameter = 3;
    private const int Diameter = 4;
    private const int MinorLoss = 6;
    private const int Status = 7;

    private static readonly string[] PipeFields =
        ["id", "node1", "node2", "length", "diameter", "roughness", "minorLoss"];

    public string Name => "epanet";

    public bool Recognises(GraphFile file) =>
        file.Text.Opening is ['[' or ';', ..] && Opening().IsMatch(file.Text.Opening);

    public NetworkDraft Read(GraphFile file)
    {
        var words = new LineWords(file.Text, remark: ';');
        var draft = file.NewDraft(() => words.Line);
        var nodes = new DeclaredNodes(draft);
        var statuses = new EpanetStatuses();
        foreach (var section in Sections(words))
        {
            if (section is "[CONDUITS]" or "[SUBCATCHMENTS]" or "[OUTFALLS]") throw Foreign.Swmm.Refusal();
            if (section is "[JUNCTIONS]" or "[RESERVOIRS]" or "[TANKS]") nodes.Add(words[0]);
            else statuses.Read(section, words);
        }

        // A second pass, since sections come in any order.
        words = new LineWords(file.Text, remark: ';');
        ReadLinksAndPlaces(words, draft, statuses);
        nodes.Finish();
        return draft;
    }

    private static void ReadLinksAndPlaces(LineWords words, NetworkDraft draft, EpanetStatuses statuses)
    {
        var leftOut = new Tally();
        var kept = new Tally();
        var hasLinks = false;
        var cost = draft.CostChoice.Offer(PipeFields);
        foreach (var section in Sections(words))
        {
            if (section == "[COORDINATES]" && draft.Ids.Contains(words[0])
                && (Numerals.Value(words[1]), Numerals.Value(words[2])) is ({ } x, { } y))
            {
                draft.Places.Set(draft.AddNode(words[0]), x, y);
            }
            if (section is not ("[PIPES]" or "[PUMPS]" or "[VALVES]")) continue;
            if (words.Count < 3) throw Faults.At("incomplete_edge", "A link needs its id and two nodes.", words.Line);
            hasLinks = true;

            var id = words.Text(0);
            if (statuses.StartsClosed(
                id, section == "[PIPES]" && (words.Is(MinorLoss, "closed") || words.Is(Status, "closed"))))
            {
                var isOpened = statuses.IsOpenedLater(id);
                (isOpened ? kept : leftOut).Add(() => Faults.Quote(id));
                if (!isOpened) continue;
            }
            var field = section == "[PIPES]" ? cost : section == "[VALVES]" && cost == Diameter ? ValveDiameter : -1;
            // A pipe's status may stand in place of its minor loss.
            draft.AddEdge(
                words[1], words[2], field == MinorLoss && !Numerals.IsNumber(words[field]) ? "0"u8 : words[field]);
        }
        if (!hasLinks) throw Faults.CutShort("There are no [PIPES], [PUMPS] or [VALVES].", words.Line);
        leftOut.WarnOutOfService(draft);
        kept.Warn(draft, "closed_links_kept", (count, example) =>
            $"Kept {count} of the links that start closed, such as {example}, because a control, "
            + "rule or pattern opens them.");
    }

    /// <summary>Moves to each row in turn, and gives its section.</summary>
    private static IEnumerable<string> Sections(LineWords words)
    {
        var section = "";
        while (words.Next() && !words.Is(0, "[END]"))
        {
            if (words[0] is [(byte)'[', .., (byte)']']) section = words.Text(0).ToUpperInvariant();
            else yield return section;
        }
    }

    [GeneratedRegex(
        @"\A(?>\s|;[^\r\n]*)*\[(title|junctions|reservoirs|tanks|pipes|pumps|valves|options|times)\][ \t]*[;\r\n]",
        RegexOptions.IgnoreCase)]
    private static partial Regex Opening();
}
