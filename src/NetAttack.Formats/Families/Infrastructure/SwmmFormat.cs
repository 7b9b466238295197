using System.Text;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>
/// An input file of SWMM 5, a model of sewers and drains. A node is served while it can drain to an outfall, so the
/// outfalls are the sources, and a node's demand is its mean inflow in dry weather.
/// </summary>
internal sealed class SwmmFormat : IGraphFormat
{
    private const int Barrels = 6;

    private static readonly string[] ConduitFields = ["name", "from", "to", "length", "roughness"];
    private static readonly string[] LinkHeadings = ["[CONDUIT", "[PUMP", "[ORIFICE", "[WEIR", "[OUTLET"];

    public string Name => "swmm";

    public bool Recognises(GraphFile file) => InpRows.DialectOf(file) == InpRows.Dialect.Swmm;

    public NetworkDraft Read(GraphFile file)
    {
        var rows = new InpRows(file.Text);
        var draft = file.NewDraft(() => rows.Words.Line);
        draft.IdsAreText = true;
        draft.KeepsParallelLinks = true;
        draft.Circuits.Column = "barrels";
        draft.Demands.Unit = FlowUnits.Of("CFS");
        var nodes = new DeclaredNodes(draft);
        var keys = new CaselessIds(file.Context.Limits);
        var barrels = new CaselessIds(file.Context.Limits);
        while (rows.Next())
        {
            var words = rows.Words;
            if (rows.IsUnder("[JUNC", "[OUTFALL", "[STORAGE", "[DIVIDER"))
            {
                var key = keys.Find(words[0]) ?? keys.Add(words[0], nodes.Add(words[0]));
                if (rows.IsUnder("[OUTFALL")) draft.Demands.Add(key, demand: 0, supply: double.PositiveInfinity);
            }
            else if (rows.IsUnder("[XSECT") && words.Number(Barrels) is { } count and > 1 and <= byte.MaxValue)
            {
                barrels.Add(words[0], (int)count);
            }
            else if (rows.IsUnder("[OPTION") && words.Is(0, "FLOW_UNITS"))
            {
                draft.Demands.Unit = FlowUnits.Of(words.Text(1));
            }
        }

        // A second pass, since sections come in any order.
        rows = new InpRows(file.Text);
        ReadLinksAndValues(rows, draft, keys, barrels);
        nodes.Finish();
        return draft;
    }

    private static void ReadLinksAndValues(InpRows rows, NetworkDraft draft, CaselessIds keys, CaselessIds barrels)
    {
        var words = rows.Words;
        var linked = new KeySet();
        var costField = draft.CostChoice.Offer(ConduitFields);
        draft.IdChoice.Offer("name");
        int End(int word)
        {
            var key = keys.Find(words[word]) ?? keys.Add(words[word], draft.AddNode(words[word]));
            linked.Add(key);
            return key;
        }

        while (rows.Next())
        {
            if (rows.IsUnder(LinkHeadings))
            {
                rows.ExpectLink();
                var from = End(1);
                var to = End(2);
                var isConduit = rows.IsUnder("[CONDUIT");
                draft.Link(from, to, isConduit ? words[costField] : default);
                draft.NameLink(from, to, words[0]);
                if (isConduit && barrels.Find(words[0]) is { } count) draft.Circuits.Add(from, to, count);
            }
            else if (rows.IsUnder("[COORDINATE") && keys.Find(words[0]) is { } placed)
            {
                rows.Place(draft, placed);
            }
            else if (rows.IsUnder("[DWF") && words.Is(1, "FLOW") && keys.Find(words[0]) is { } served)
            {
                draft.Demands.Add(served, words.Number(2) ?? double.NaN);
            }
        }
        rows.CheckEnding(draft, linked, LinkHeadings);
    }

    /// <summary>A number for each id. SWMM takes ids that differ only in the case of ASCII letters as one.</summary>
    private sealed class CaselessIds(ReadLimits limits)
    {
        private readonly NameTable ids = new();
        private readonly List<int> values = [];
        private readonly byte[] scratch = new byte[ReadLimits.NameBytes];

        public int? Find(ReadOnlySpan<byte> id) => ids.IndexOf(Fold(id)) is var index and >= 0 ? values[index] : null;

        /// <summary>Returns the value. An id keeps the first that it is given.</summary>
        public int Add(ReadOnlySpan<byte> id, int value)
        {
            if (ids.Intern(Fold(id)) == values.Count) values.Add(value);
            if (values.Count % 4096 == 0) limits.AdmitMemory(ids.MemoryBytes + (8L * values.Count));
            return value;
        }

        // An id that is too long is refused when it becomes a node, so here it only must match no other.
        private ReadOnlySpan<byte> Fold(ReadOnlySpan<byte> id)
        {
            if (id.Length > scratch.Length) return default;
            for (var at = 0; at < id.Length; at++)
                scratch[at] = Ascii.IsValid(id[at]) ? (byte)char.ToUpperInvariant((char)id[at]) : id[at];
            return scratch.AsSpan(0, id.Length);
        }
    }
}
