namespace NetAttack.Formats.Sampling;

/// <summary>Two columns taken as the ends of links, and the graph that they give.</summary>
internal sealed class ColumnPair
{
    /// <summary>Unrelated columns reach a fit below this by chance.</summary>
    public const double LeastFit = 0.12;

    /// <summary>
    /// Where chance would give this many self-loops or inversions, having almost none is evidence of real links.
    /// </summary>
    private const double Significant = 5;

    private const int ManyValues = 20;

    private readonly Survey survey;
    private readonly double expectedSelfLoops;

    public ColumnPair(Survey survey, int source, int target)
    {
        this.survey = survey;
        Source = survey.Columns[source];
        Target = survey.Columns[target];
        var shared = 0;
        foreach (var (value, count) in Source.Counts)
        {
            if (!Target.Counts.TryGetValue(value, out var otherCount)) continue;
            shared++;
            expectedSelfLoops += (double)count * otherCount / survey.Rows;
        }
        Nodes = Source.Counts.Count + Target.Counts.Count - shared;
        SelfLoops = Enumerable.Range(0, survey.Rows).Count(row => Source.Values[row] == Target.Values[row]);
        Fit = Overlap(shared) * Math.Pow(1 - ((double)SelfLoops / survey.Rows), 2) * Plausibility();
    }

    public ColumnProfile Source { get; }

    public ColumnProfile Target { get; }

    public int Nodes { get; }

    public int SelfLoops { get; }

    /// <summary>From 0 to 1: how much the two look like ends, by the values that they share.</summary>
    public double Fit { get; }

    /// <summary>Whether they share more values than unrelated columns would.</summary>
    public bool SharesValues => Fit >= LeastFit;

    /// <summary>Words, unlike numbers, are not shared by chance.</summary>
    public bool HasWords => Source.Kind == CellKind.Word && Target.Kind == CellKind.Word;

    /// <summary>
    /// Whether the columns share many values, yet hardly ever in one row, or always have the lower on one side.
    /// </summary>
    public bool AvoidsSelfLoops => (expectedSelfLoops >= Significant && SelfLoops < expectedSelfLoops / Significant)
        || (SelfLoops == 0 && !Any(column => column.IsSerial) && Inversions(0) == 0
            && Inversions(survey.Rows / 2) >= Significant);

    /// <summary>Whether the nodes are all the numbers of a range.</summary>
    public bool FillsRange =>
        Nodes == Math.Max(Source.Greatest, Target.Greatest) - Math.Min(Source.Least, Target.Least) + 1;

    /// <summary>About as many self-loops as two unrelated columns of numbers would have.</summary>
    public bool HasSelfLoopsByChance =>
        !HasWords && SelfLoops > 0 && SelfLoops >= expectedSelfLoops / Significant
        && SelfLoops <= (3 * expectedSelfLoops) + 1;

    public PairGraph Graph => field ??= PairGraph.Of(Source.Values, Target.Values, survey.ValueCount);

    /// <summary>Whether no row is a self-loop or a repeat.</summary>
    public bool IsSimple => SelfLoops == 0 && Graph.Repeats == 0;

    public bool Any(Func<ColumnProfile, bool> test) => test(Source) || test(Target);

    public bool SharesColumnWith(ColumnPair other) => Any(column => column == other.Source || column == other.Target);

    /// <summary>
    /// Whether the other pair follows from this one, as the names of two airports follow from their codes.
    /// </summary>
    public bool Determines(ColumnPair other) =>
        !SharesColumnWith(other) && Source.Determines(other.Source) && Target.Determines(other.Target);

    /// <summary>
    /// Pairs each source with the target <paramref name="shift"/> rows below it. Counts the pairs in which the source
    /// is the lower number, or those in which it is not, whichever are fewer.
    /// </summary>
    private int Inversions(int shift)
    {
        var rising = Enumerable.Range(0, survey.Rows).Count(row =>
            survey.NumberOf(Source.Values[row]) < survey.NumberOf(Target.Values[(row + shift) % survey.Rows]));
        return Math.Min(rising, survey.Rows - rising);
    }

    /// <summary>From 0 to 1: the share of the nodes that are in both columns, or an estimate of it.</summary>
    private double Overlap(int shared)
    {
        var sharedShare = (double)shared / Nodes;
        if (HasWords) return Math.Sqrt(sharedShare);

        // Where a few hubs have most of the links, one column has far fewer values, but the other has many of them too.
        var fewer = Math.Min(Source.Counts.Count, Target.Counts.Count);
        if (fewer >= ManyValues) sharedShare = Math.Max(sharedShare, 0.3 * shared / fewer);
        if (survey.IsWhole || Any(column => column.Kind != CellKind.Whole)) return sharedShare;

        // A sample of a large graph seldom has a node in both columns, so the columns' ranges are compared too.
        var common = Math.Min(Source.Greatest, Target.Greatest) - Math.Max(Source.Least, Target.Least);
        var span = Math.Max(Source.Greatest, Target.Greatest) - Math.Min(Source.Least, Target.Least);
        return Math.Max(sharedShare, 0.75 * common / Math.Max(1, span));
    }

    /// <summary>Below 1 where a column may number the rows, or where a similar column lies between the two.</summary>
    private double Plausibility()
    {
        var mayNumberRows = Any(column => column.IsSerial);
        var skipsSimilarColumn = !HasWords && Target.Position > Source.Position
            && survey.Columns[(Source.Position + 1)..Target.Position].Any(column => column.Kind == Source.Kind);
        return (mayNumberRows ? 0.5 : 1) * (HasSelfLoopsByChance || (mayNumberRows && SelfLoops > 0) ? 0.5 : 1)
            * (skipsSimilarColumn ? 0.7 : 1);
    }
}
