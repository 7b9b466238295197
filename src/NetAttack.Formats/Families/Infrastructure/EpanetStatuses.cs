using System.Buffers.Text;
using System.Runtime.InteropServices;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Families.Common;

namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>Whether each link of an EPANET file starts closed, and whether anything opens it later.</summary>
internal sealed class EpanetStatuses(EpanetPatterns patterns, ReadContext context)
{
    private const int MinorLoss = 6;
    private const int PipeStatus = 7;
    private const int FirstPumpKeyword = 3;

    /// <summary>Each range under [STATUS] is held against every link, so their product is bounded.</summary>
    private const long MostRangeTests = 100_000_000;

    private readonly NameTable ids = new();
    private readonly List<Link> links = [];
    private readonly List<int> openedByRule = [];
    private bool isInActions;
    private long rangeTests;

    private enum Kind { Pipe, CheckValvePipe, Pump, Valve }

    /// <summary>Notes a link's row, so that other sections can refer to it.</summary>
    public void Declare(InpRows rows)
    {
        var words = rows.Words;
        if (words[0].Length > ReadLimits.NameBytes || ids.Intern(words[0]) < links.Count) return;
        var pipe = HasPipeStatus(words, "CV") ? Kind.CheckValvePipe : Kind.Pipe;
        links.Add(new Link(rows.IsUnder("[PUMPS]") ? Kind.Pump : rows.IsUnder("[VALVES]") ? Kind.Valve : pipe));
        if (links.Count % 4096 == 0)
            context.Limits.Admit(0, links.Count, ids.MemoryBytes + (16L * links.Count), words.Line);
    }

    /// <summary>Reads any row that sets a status. Every link must have been declared.</summary>
    public void Read(InpRows rows)
    {
        var words = rows.Words;
        if (rows.IsUnder("[STATUS]")) ReadStatus(words);
        else if (rows.IsUnder("[RULES]")) ReadRuleClause(words);
        else if (rows.IsUnder("[CONTROLS]")) ReadControl(words);
    }

    /// <summary>
    /// Applies the rule that was read last. DISABLED follows a rule's actions, so they wait until its end.
    /// </summary>
    public void EndRule()
    {
        foreach (var link in openedByRule) LinkAt(link).IsOpenedLater = true;
        openedByRule.Clear();
    }

    /// <summary>For the link in this row, once every section has been read.</summary>
    public (bool StartsClosed, bool IsOpenedLater) Of(InpRows rows)
    {
        var words = rows.Words;
        var link = ids.IndexOf(words[0]) is var index and >= 0 ? links[index] : default;
        if (!rows.IsUnder("[PUMPS]"))
        {
            var isListedClosed = rows.IsUnder("[PIPES]") && HasPipeStatus(words, "CLOSED");
            return (link.StartsClosed ?? isListedClosed, link.IsOpenedLater);
        }

        var startsClosed = link.StartsClosed ?? (words.Number(PumpValue(words, "SPEE")) is 0);
        var pattern = words[PumpValue(words, "PATT")];
        if (pattern.IsEmpty) return (startsClosed, link.IsOpenedLater);

        // A pattern sets the pump's speed in every period, whatever its status was.
        return patterns.Mean(pattern) is 0 ? (true, link.IsOpenedLater) : (startsClosed, true);
    }

    private static bool HasPipeStatus(LineWords words, string status) =>
        words.StartsWith(words.Count > PipeStatus ? PipeStatus : MinorLoss, status);

    /// <summary>Where the value of a pump's keyword stands, or −1.</summary>
    private static int PumpValue(LineWords words, string keyword)
    {
        var found = -1;
        for (var at = FirstPumpKeyword; at + 1 < words.Count; at += 2)
        {
            if (words.StartsWith(at, keyword)) found = at + 1;
        }
        return found;
    }

    /// <summary>A setting of 0 stops a pump and closes a pipe. Any setting makes a valve active.</summary>
    private static bool Opens(Kind kind, LineWords words, int at) =>
        words.Number(at) is { } setting ? kind == Kind.Valve || setting > 0 : !words.StartsWith(at, "CLOSE");

    /// <summary>The number that an id starts with, or 0.</summary>
    private static long LeadingNumber(ReadOnlySpan<byte> id) =>
        Utf8Parser.TryParse(id, out long number, out _) ? number : 0;

    private ref Link LinkAt(int index) => ref CollectionsMarshal.AsSpan(links)[index];

    // "P1 CLOSED", "U1 0.8", or a range: "10 20 OPEN".
    private void ReadStatus(LineWords words)
    {
        if (words.Count == 2 && ids.IndexOf(words[0]) is var named and >= 0) SetStatus(named, words);
        if (words.Count <= 2) return;
        rangeTests += links.Count;
        if (rangeTests > MostRangeTests)
        {
            throw Faults.Malformed(
                "There are too many ranges of links here. Give each link a row of its own.", words.Line);
        }
        context.Cancellation.ThrowIfCancellationRequested();

        var first = LeadingNumber(words[0]);
        var last = LeadingNumber(words[1]);
        for (var link = 0; link < links.Count; link++)
        {
            var id = ids.Names.Name(link);
            var isInRange = first > 0 && last > 0
                ? LeadingNumber(id) is var number && number >= first && number <= last
                : id.SequenceCompareTo(words[0]) >= 0 && id.SequenceCompareTo(words[1]) <= 0;
            if (isInRange) SetStatus(link, words);
        }
    }

    private void SetStatus(int index, LineWords words)
    {
        ref var link = ref LinkAt(index);
        var status = words.Count - 1;

        // Unlike a control, this section cannot give a pipe a setting.
        if (link.Kind == Kind.CheckValvePipe || (link.Kind == Kind.Pipe && words.Number(status) is not null)) return;
        link.StartsClosed = !Opens(link.Kind, words, status);
    }

    // "LINK 9 OPEN IF NODE 2 BELOW 110", and perhaps DISABLED.
    private void ReadControl(LineWords words)
    {
        if (words.Count < 3 || words.StartsWith(words.Count - 1, "DISABLED")) return;
        if (ids.IndexOf(words[1]) is var link and >= 0 && Opens(links[link].Kind, words, 2))
            LinkAt(link).IsOpenedLater = true;
    }

    // An action is "THEN PUMP 9 STATUS IS OPEN". AND continues either the conditions or the actions.
    private void ReadRuleClause(LineWords words)
    {
        if (words.StartsWith(0, "RULE")) EndRule();
        if (words.StartsWith(0, "DISABLED")) openedByRule.Clear();
        if (!words.StartsWith(0, "AND")) isInActions = words.StartsWith(0, "THEN") || words.StartsWith(0, "ELSE");
        if (!isInActions || words.Count < 6) return;
        if (ids.IndexOf(words[2]) is var link and >= 0 && Opens(links[link].Kind, words, 5)) openedByRule.Add(link);
    }

    /// <param name="StartsClosed">Null unless [STATUS] overrides the link's own row.</param>
    private record struct Link(Kind Kind, bool? StartsClosed = null, bool IsOpenedLater = false);
}
