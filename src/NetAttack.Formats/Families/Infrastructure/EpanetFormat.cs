using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>
/// An EPANET input file, as EPANET 2.3 reads it. Junctions, reservoirs and tanks are the nodes, and pipes, pumps and
/// valves the links. Sections may come in any order, so the file is read in three passes.
/// </summary>
internal sealed class EpanetFormat : IGraphFormat
{
    private const int ValveDiameter = 3;
    private const int PipeDiameter = 4;
    private const int MinorLoss = 6;

    private static readonly string[] PipeFields =
        ["id", "node1", "node2", "length", "diameter", "roughness", "minorLoss"];

    private static readonly string[] LinkHeadings = ["[PIPES]", "[PUMPS]", "[VALVES]"];

    public string Name => "epanet";

    public bool Recognises(GraphFile file) => InpRows.DialectOf(file) == InpRows.Dialect.Epanet;

    public NetworkDraft Read(GraphFile file)
    {
        if (InpRows.DialectOf(file) == InpRows.Dialect.Swmm)
            throw new InputException(Faults.InvalidOption, "The option format is epanet, but the file is swmm.");
        var rows = new InpRows(file.Text);
        var draft = file.NewDraft(() => rows.Words.Line);
        draft.IdsAreText = true;
        draft.KeepsParallelLinks = true;
        var nodes = new DeclaredNodes(draft);
        var patterns = new EpanetPatterns(file.Context.Limits);
        var statuses = new EpanetStatuses(patterns, file.Context);
        var demands = new EpanetDemands(draft, patterns);

        // What other rows refer to.
        while (rows.Next())
        {
            if (rows.IsUnder("[JUNCTIONS]")) nodes.Add(rows.Words[0]);
            else if (rows.IsUnder("[RESERVOIRS]", "[TANKS]")) demands.AddSource(nodes.Add(rows.Words[0]));
            else if (rows.IsUnder(LinkHeadings)) statuses.Declare(rows);
            else if (rows.IsUnder("[PATTERNS]")) patterns.Read(rows.Words);
            else if (rows.IsUnder("[OPTIONS]")) demands.ReadOption(rows.Words);
        }

        // What is said of those nodes and links.
        rows = new InpRows(file.Text);
        while (rows.Next())
        {
            statuses.Read(rows);
            demands.Read(rows);
            if (rows.IsUnder("[COORDINATES]") && draft.Ids.Contains(rows.Words[0]))
                rows.Place(draft, draft.AddNode(rows.Words[0]));
        }
        statuses.EndRule();
        demands.Finish();

        rows = new InpRows(file.Text);
        ReadLinks(rows, draft, statuses);
        nodes.Finish();
        return draft;
    }

    private static void ReadLinks(InpRows rows, NetworkDraft draft, EpanetStatuses statuses)
    {
        var words = rows.Words;
        var kept = new Tally();
        var linked = new KeySet();
        var costField = draft.CostChoice.Offer(PipeFields);
        draft.IdChoice.Offer("id");
        while (rows.Next())
        {
            if (!rows.IsUnder(LinkHeadings)) continue;
            rows.ExpectLink();
            var from = draft.AddNode(words[1]);
            var to = draft.AddNode(words[2]);
            linked.Add(from);
            linked.Add(to);
            var (startsClosed, isOpenedLater) = statuses.Of(rows);
            if (startsClosed && !isOpenedLater)
            {
                draft.LeaveOut(from, to, words[0]);
                continue;
            }
            if (startsClosed) kept.Add(() => Faults.Quote(words[0]));
            draft.Link(from, to, Cost(rows, costField));
            draft.NameLink(from, to, words[0]);
        }
        rows.CheckEnding(draft, linked, LinkHeadings);
        kept.Warn(draft, "closed_links_kept", (count, example) =>
            $"Kept {count} of the links that start closed, such as {example}, "
            + "because a control, rule or pattern opens them.");
    }

    /// <param name="field">An index in <see cref="PipeFields"/>, or −1.</param>
    private static ReadOnlySpan<byte> Cost(InpRows rows, int field)
    {
        if (!rows.IsUnder("[PIPES]"))
            return rows.IsUnder("[VALVES]") && field == PipeDiameter ? rows.Words[ValveDiameter] : default;

        // A pipe's status may stand in place of its minor loss.
        return field == MinorLoss && rows.Words.Number(field) is null ? "0"u8 : rows.Words[field];
    }
}
