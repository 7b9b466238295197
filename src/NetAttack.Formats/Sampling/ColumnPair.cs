namespace NetAttack.Formats.Sampling;

/// <summary>Two columns taken as the ends of links, and the graph that they give.</summary>
internal sealed class ColumnPair
{
    /// <summary>A fit below this says nothing.</summary>
    public const double Faint = 0.12;

    /// <summary>
    /// If chance would give this many loops or repeats and there are next to none, that is no accident.
    /// </summary>
    private const double Telling = 5;

    private const int ManyValues = 20;

    private readonly Survey survey;
    private readonly double loopsByChance;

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
            loopsByChance += (double)count * otherCount / survey.Rows;
        }
        Nodes = Source.Counts.Count + Target.Counts.Count - shared;
        Loops = Enumerable.Range(0, survey.Rows).Count(row => Source.Values[row] == Target.Values[row]);
        Fit = Likeness(shared) * Math.Pow(1 - ((double)Loops / survey.Rows), 2) * Discount();
    }

    public ColumnProfile Source { get; }

    public ColumnProfile Target { get; }

    public int Nodes { get; }

    public int Loops { get; }

    /// <summary>From 0 to 1: how much the two look like ends, by the values that they share.</summary>
    public double Fit { get; }

    /// <summary>Whether they share more than a trace.</summary>
    public bool SharesValues => Fit >= Faint;

    /// <summary>Words, unlike numbers, are not shared by chance.</summary>
    public bool HasWords => Source.Kind == CellKind.Word && Target.Kind == CellKind.Word;

    /// <summary>
    /// Whether the columns share many values, yet hardly ever in one row, or always have the lower on one side.
    /// </summary>
    public bool AvoidsLoops => (loopsByChance >= Telling && Loops < loopsByChance / Telling)
        || (Loops == 0 && !Any(column => column.IsSerial) && Inversions(0) == 0
            && Inversions(survey.Rows / 2) >= Telling);

    /// <summary>Whether the nodes are all the numbers of a range.</summary>
    public bool FillsRange =>
        Nodes == Math.Max(Source.Greatest, Target.Greatest) - Math.Min(Source.Least, Target.Least) + 1;

    /// <summary>About as many loops as two unrelated columns of numbers would have.</summary>
    public bool LoopsByChance =>
        !HasWords && Loops > 0 && Loops >= loopsByChance / Telling && Loops <= (3 * loopsByChance) + 1;

    public PairGraph Graph => field ??= PairGraph.Of(Source.Values, Target.Values, survey.ValueCount);

    /// <summary>Whether no row is a loop or a repeat.</summary>
    public bool IsSimple => Loops == 0 && Graph.Repeats == 0;

    public bool Any(Func<ColumnProfile, bool> test) => test(Source) || test(Target);

    public bool Touches(ColumnPair other) => Any(column => column == other.Source || column == other.Target);

    /// <summary>Whether the other pair only names or describes this one's ends.</summary>
    public bool Determines(ColumnPair other) =>
        !Touches(other) && Source.Determines(other.Source) && Target.Determines(other.Target);

    /// <summary>The rows whose ends are in the rarer order, once the targets are moved against the sources.</summary>
    private int Inversions(int shift)
    {
        var rising = Enumerable.Range(0, survey.Rows).Count(row =>
            survey.NumberOf(Source.Values[row]) < survey.NumberOf(Target.Values[(row + shift) % survey.Rows]));
        return Math.Min(rising, survey.Rows - rising);
    }

    private double Likeness(int shared)
    {
        var sharedShare = (double)shared / Nodes;
        if (HasWords) return Math.Sqrt(sharedShare);

        // Where a few hubs have most of the links, one column has far fewer values, but the other has many of them too.
        var fewer = Math.Min(Source.Counts.Count, Target.Counts.Count);
        if (fewer >= ManyValues) sharedShare = Math.Max(sharedShare, 0.3 * shared / fewer);
        if (survey.IsWhole || Any(column => column.Kind != CellKind.Whole)) return sharedShare;

        // A part of a large graph shows few nodes twice, but it shows their range.
        var common = Math.Min(Source.Greatest, Target.Greatest) - Math.Max(Source.Least, Target.Least);
        var span = Math.Max(Source.Greatest, Target.Greatest) - Math.Min(Source.Least, Target.Least);
        return Math.Max(sharedShare, 0.75 * common / Math.Max(1, span));
    }

    private double Discount()
    {
        var mayNumberRows = Any(column => column.IsSerial);
        var skipsItsLike = !HasWords && Target.Position > Source.Position
            && survey.Columns[(Source.Position + 1)..Target.Position].Any(column => column.Kind == Source.Kind);
        return (mayNumberRows ? 0.5 : 1) * (LoopsByChance || (mayNumberRows && Loops > 0) ? 0.5 : 1)
            * (skipsItsLike ? 0.7 : 1);
    }
}
