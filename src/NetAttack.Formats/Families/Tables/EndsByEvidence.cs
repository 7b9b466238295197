using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Tables;

/// <summary>
/// Checks the usual columns, which position or vague names suggest, against the data. They are kept unless they look
/// like an id, a time or a type and another pair looks far more like ends. The warning names the best other pair.
/// </summary>
internal sealed class EndsByEvidence(Survey survey, EdgeLayout layout)
{
    private const double Fair = 0.25;
    private const double Good = 0.4;
    private const int LeastRows = 4;
    private const int LeastNodes = 4;
    private const int MostRivals = 8;
    private const int ManyRows = 30;

    private readonly ColumnPair usual = new(survey, layout.Columns.Source, layout.Columns.Target);

    /// <param name="mayRefuse">False if the user has vouched that the rows are edges.</param>
    public static Columns Weigh(Survey survey, EdgeLayout layout, bool mayRefuse)
    {
        var columns = layout.Columns;
        if (survey.Rows < 2 || Math.Max(columns.Source, columns.Target) >= survey.Columns.Length) return columns;
        var evidence = new EndsByEvidence(survey, layout);
        return survey.Rows < LeastRows ? evidence.Usual() : evidence.Weigh(mayRefuse);
    }

    private Columns Weigh(bool mayRefuse)
    {
        var candidates = survey.Columns.Where(column => column.MayHoldNodes && !layout.NamesAttribute(column.Position))
            .ToList();
        var rivals = Rivals(candidates);
        if (rivals is [var best, ..] && Beats(best))
        {
            var even = rivals.Skip(1)
                .FirstOrDefault(
                    other => other.Fit >= 0.9 * best.Fit && (best.HasWords || !other.SharesColumnWith(best)));
            return even is null || !mayRefuse ? Take(best, even ?? usual) : throw Even(best, even);
        }
        if (layout.Top.Header is null && Layers.EndsAfter(survey, usual) is { } layered)
        {
            if (usual is { SharesValues: false, Source.HasFewValues: true } && 2 * usual.Graph.Repeats > survey.Rows)
                return Take(layered, usual);
            if (usual.SelfLoops > 1) return Take(usual, layered);
        }
        if (usual.Fit == 0 && usual.Any(IsMeasure))
        {
            if (candidates is [var source, var target, ..])
                return Take(new ColumnPair(survey, source.Position, target.Position), null);
            if (mayRefuse)
            {
                throw NoEnds("only one column holds names or whole numbers, and the others hold values or times");
            }
        }
        if (mayRefuse && layout.Top.Header is not null
            && usual is { Fit: 0, Graph: { Largest: 2, Components: > LeastRows } })
        {
            throw NoEnds($"{Describe(usual)}, none of them joined to another");
        }
        if (rivals is [var rival, ..] && CastsDoubt(rival)) return Take(usual, rival);
        return Usual();
    }

    private Columns Usual() =>
        ColumnDoubts.Of(survey, usual) is { } oddity
            ? layout.Columns with { IsGuess = true, Remark = oddity }
            : layout.Columns;

    /// <summary>
    /// The other pairs that may be the ends, best first. Of two that fit about equally, the left one leads.
    /// </summary>
    private List<ColumnPair> Rivals(List<ColumnProfile> candidates)
    {
        IEnumerable<ColumnPair> PairsFrom(ColumnProfile source, int at) => candidates.Skip(at + 1)
            .Where(target => target.Kind == source.Kind)
            .Select(target => new ColumnPair(survey, source.Position, target.Position));
        var pairs = candidates.SelectMany(PairsFrom)
            .Where(pair => pair.Fit > usual.Fit && pair.SharesValues && pair.Nodes >= LeastNodes)
            .OrderByDescending(pair => pair.Fit).Take(MostRivals).ToList();
        pairs.RemoveAll(pair => !usual.Any(column => column.IsUnique) && usual.Determines(pair));
        bool Explains(ColumnPair one, ColumnPair other) => 2 * one.Fit >= other.Fit && one.Determines(other)
            && (one.Source.Position < other.Source.Position || !other.Determines(one));
        pairs = pairs.FindAll(pair => !pairs.Exists(other => Explains(other, pair)));
        return [.. pairs.OrderBy(pair => pair.Fit >= 0.8 * pairs[0].Fit ? pair.Source.Position : int.MaxValue)];
    }

    private bool Beats(ColumnPair rival)
    {
        var hasNoNodes = usual.Any(column => !column.MayHoldNodes || column.IsTimestamp) && !usual.SharesValues;
        var isEmpty = hasNoNodes || (usual.Graph.IsScattered && !usual.SharesValues);
        if (!rival.SharesColumnWith(usual))
        {
            // Later columns of an ordinary list may overlap too, as the start and the end of a contact do.
            var saysMore = rival.HasWords && !usual.SharesValues && 2 * usual.Graph.Repeats > survey.Rows
                && rival.Nodes > usual.Nodes;
            return rival.Fit >= Fair && 10 * rival.SelfLoops < survey.Rows && (isEmpty || saysMore);
        }
        if (rival.HasWords) return rival.Fit >= 3 * usual.Fit && (rival.Fit >= Good || isEmpty);
        if (rival.AvoidsSelfLoops && !usual.AvoidsSelfLoops && rival.Fit >= Math.Max(Fair, Margin(rival) * usual.Fit))
        {
            return true;
        }
        if (IsTree(usual))
        {
            return rival is { Fit: >= Good, FillsRange: true } && rival.IsSimple
                && !rival.Any(column => column.IsUnique)
                && survey.Rows >= ManyRows;
        }
        if (rival.Fit < 2 * usual.Fit
            || (rival.HasSelfLoopsByChance && usual.IsSimple && !hasNoNodes && rival.Fit < Good))
        {
            return false;
        }

        // Without self-loops or repeats, the usual columns may well be two kinds of node, and the third a weight.
        if (usual.IsSimple && !hasNoNodes && !usual.Any(column => column.IsUnique)) return false;
        var hasType = !usual.SharesValues && usual.Any(column => column.HasFewValues)
            && 10 * usual.Graph.Repeats > survey.Rows;
        return rival.Fit >= Good
            || (!rival.HasSelfLoopsByChance && (hasType || hasNoNodes || (isEmpty && rival.Fit >= Fair)));
    }

    private bool CastsDoubt(ColumnPair rival) =>
        rival.Fit >= Math.Max(usual.Graph.IsScattered ? ColumnPair.LeastFit : Fair, Margin(rival) * usual.Fit)
        && (!usual.SharesValues || rival.SharesColumnWith(usual))
        && !(usual.IsSimple && !usual.Graph.IsScattered
            && (rival.HasSelfLoopsByChance || rival.Any(column => column.IsSerial)));

    /// <summary>How many times better a rival must fit.</summary>
    private double Margin(ColumnPair rival) =>
        usual.HasSelfLoopsByChance && usual.SelfLoops > 1 && rival.SelfLoops == 0 ? 1 : 1.5;

    private static bool IsMeasure(ColumnProfile column) => column.Kind is CellKind.Fraction or CellKind.Time;

    /// <summary>In a tree, a path or a ring, one end is unique in every row and may rise, as an id does.</summary>
    private bool IsTree(ColumnPair pair) =>
        pair.IsSimple && pair.Any(column => column.IsUnique)
            && (survey.IsWhole ? pair.Graph.Components == 1 : pair.Fit >= Fair);

    private Columns Take(ColumnPair pair, ColumnPair? other) => layout.Columns with
    {
        Source = pair.Source.Position,
        Target = pair.Target.Position,
        IsGuess = true,
        Remark = other is null ? null : $"By the data, {Describe(pair)}, and {Describe(other)}.",
    };

    private string Describe(ColumnPair pair)
    {
        string First(ColumnProfile column) => Faults.Quote(survey.TextOf(column.Values[0]));
        var scope = survey.IsWhole ? "" : $" in {survey.Rows} of the rows";
        return $"sourceColumn={layout.NameOf(pair.Source.Position)} with "
            + $"targetColumn={layout.NameOf(pair.Target.Position)} "
            + $"(first {First(pair.Source)} to {First(pair.Target)}) "
            + $"gives {pair.Nodes} nodes and {pair.Graph.Links} edges{scope}";
    }

    private InputException Even(ColumnPair one, ColumnPair other) => Faults.At(
        "ambiguous_columns",
        $"Two pairs of columns could be an edge's ends: {Describe(one)}, and {Describe(other)}. "
        + "Set the pair that you mean.",
        layout.Top.Header?.Line ?? layout.FirstLine);

    private InputException NoEnds(string reason) => Faults.At(
        "missing_column",
        $"No two columns look like an edge's ends: {reason}. Send a table with a column for each end, "
        + "or set sourceColumn and targetColumn."
        + (ColumnDoubts.MayBeMatrix(survey, usual) ? $" {ColumnDoubts.MatrixAdvice}" : ""),
        layout.Top.Header?.Line ?? layout.FirstLine);
}
