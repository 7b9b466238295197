using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Pipeline;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Results;

/// <summary>The stored form of a result: one column an array, so that a page reads only its own rows.</summary>
internal static class ResultLayout
{
    /// <summary>
    /// Kept beside each result. Add a number for any change to a column, and keep reading the older forms. A column
    /// that the job's options or summary announce needs none, since a reader that does not know it passes it by.
    /// </summary>
    public const int Format = 2, FormatWithoutPieces = 3, NewestFormat = FormatWithoutPieces;

    /// <summary>
    /// Rows handled at a time, and the nodes that an entry of <see cref="RemainingBefore"/> stands for.
    /// </summary>
    public const int BlockRows = 16_384;

    // An entry for each target. A link has its lower end or its tail as the target, another end, and no degree.
    public static readonly Column<int> Target = new("target");
    public static readonly Column<int> OtherEnd = new("other_end");
    public static readonly Column<int> Degree = new("degree");
    public static readonly Column<double> OwnCost = new("own_cost");

    // An entry for each step, from 0.
    public static readonly Column<int> Largest = new("largest");
    public static readonly Column<int> SecondLargest = new("second_largest");
    public static readonly Column<int> Loops = new("loops");
    public static readonly Column<double> Spent = new("spent");

    /// <summary>Not in format 1.</summary>
    public static readonly Column<long> Pairs = new("pairs");

    /// <summary>An entry for each node; 0 for a target.</summary>
    public static readonly Column<int> Component = new("component");

    /// <summary>For each block of nodes, how many nodes that remain come before it.</summary>
    public static readonly Column<int> RemainingBefore = new("remaining_before");

    /// <summary>The count of the next two.</summary>
    public static readonly Column<int> SpectrumLength = new("spectrum_length");
    public static readonly Column<int> SpectrumStep = new("spectrum_step");
    public static readonly Column<double> SpectrumValue = new("spectrum_value");

    // The same for the efficiency, with one flag.
    public static readonly Column<int> EfficiencyLength = new("efficiency_length");
    public static readonly Column<int> EfficiencyStep = new("efficiency_step");
    public static readonly Column<double> EfficiencyValue = new("efficiency_value");
    public static readonly Column<bool> EfficiencySampled = new("efficiency_sampled");

    // And for the band of random runs.
    public static readonly Column<int> RunsLength = new("runs_length");
    public static readonly Column<int> RunsStep = new("runs_step");
    public static readonly Column<double> RunsMean = new("runs_mean");
    public static readonly Column<int> RunsLow = new("runs_low");
    public static readonly Column<int> RunsHigh = new("runs_high");

    // Only where the summary has an unserved demand: an entry for each step, and then two for each node.
    public static readonly Column<double> Unserved = new("unserved");
    public static readonly Column<float> UnservedShare = new("unserved_share");
    public static readonly Column<bool> IsSource = new("is_source");

    // Only with alternatives: one count and one flag, and an entry for each set.
    public static readonly Column<int> AlternativeCount = new("alternative_count");
    public static readonly Column<bool> AlternativesComplete = new("alternatives_complete");
    public static readonly Column<double> AlternativeCost = new("alternative_cost");
    public static readonly Column<double> AlternativeUnserved = new("alternative_unserved");

    /// <summary>Where each set's members start in the next two, and after them where the last set's end.</summary>
    public static readonly Column<int> AlternativeStart = new("alternative_start");
    public static readonly Column<int> AlternativeTarget = new("alternative_target");
    public static readonly Column<int> AlternativeOtherEnd = new("alternative_other_end");

    public static int BlockCount(int rows) => (rows + BlockRows - 1) / BlockRows;

    /// <param name="components">Null for <see cref="FormatWithoutPieces"/>.</param>
    public static void Write(IColumnSink blob, SolveOptions options, Solution solution, int[]? components)
    {
        var ends = EndsOf(solution.Problem, options);
        WriteElements(blob, ends, solution.Targets, Target, OtherEnd);
        if (ends is null) blob.WriteColumn(Degree, Array.ConvertAll(solution.Targets, DegreeOf));
        blob.WriteColumn(OwnCost, solution.TargetCosts);
        blob.WriteColumn(Largest, solution.Trajectory.Largest);
        blob.WriteColumn(SecondLargest, solution.Trajectory.SecondLargest);
        blob.WriteColumn(Loops, solution.Trajectory.Loops);
        blob.WriteColumn(Spent, solution.Trajectory.Cost);
        blob.WriteColumn(Pairs, solution.Trajectory.Pairs);
        if (components is not null) WritePieces(blob, components);
        WriteCurves(blob, solution);
        if (solution.Finding.Alternatives is { } alternatives) WriteAlternatives(blob, ends, alternatives);

        int DegreeOf(int node) => options.Digraph is { } arcs
            ? arcs.InDegree(node) + arcs.OutDegree(node)
            : solution.Problem.Graph.Degree(node);
    }

    public static void WritePieces(IColumnSink blob, int[] components)
    {
        blob.WriteColumn(Component, components);
        blob.WriteColumn(RemainingBefore, CountRemainingBefore(components));
    }

    /// <summary>Gives the ends of a link, or is null if the job removes nodes.</summary>
    private static Func<int, (int, int)>? EndsOf(Problem problem, SolveOptions options)
    {
        if (options is { Remove: Removal.Links, Digraph: { } arcs }) return arcs.Ends;
        return problem is LinkProblem { Links: var links } ? links.Ends : null;
    }

    private static void WriteElements(
        IColumnSink blob,
        Func<int, (int Source, int Target)>? ends,
        int[] elements,
        Column<int> target,
        Column<int> otherEnd)
    {
        if (ends is null)
        {
            blob.WriteColumn(target, elements);
            return;
        }
        blob.WriteColumn(target, Array.ConvertAll(elements, link => ends(link).Source));
        blob.WriteColumn(otherEnd, Array.ConvertAll(elements, link => ends(link).Target));
    }

    private static void WriteAlternatives(IColumnSink blob, Func<int, (int, int)>? ends, AlternativeSets alternatives)
    {
        var sets = alternatives.Sets;
        var starts = new int[sets.Length + 1];
        for (var at = 0; at < sets.Length; at++) starts[at + 1] = starts[at] + sets[at].Targets.Length;
        blob.WriteColumn(AlternativeCount, [sets.Length]);
        blob.WriteColumn(AlternativesComplete, [alternatives.IsComplete]);
        blob.WriteColumn(AlternativeCost, Array.ConvertAll(sets, set => set.Cost));
        blob.WriteColumn(AlternativeUnserved, Array.ConvertAll(sets, set => set.Unserved));
        blob.WriteColumn(AlternativeStart, starts);
        WriteElements(blob, ends, [.. sets.SelectMany(set => set.Targets)], AlternativeTarget, AlternativeOtherEnd);
    }

    private static void WriteCurves(IColumnSink blob, Solution solution)
    {
        if (solution.Trajectory.Supply is { } supply)
        {
            blob.WriteColumn(Unserved, supply.Unserved);
            blob.WriteColumn(UnservedShare, supply.UnservedShare);
            blob.WriteColumn(IsSource, supply.IsSource);
        }
        if (solution.Spectrum is { } spectrum)
        {
            blob.WriteColumn(SpectrumLength, [spectrum.Removed.Length]);
            blob.WriteColumn(SpectrumStep, spectrum.Removed);
            blob.WriteColumn(SpectrumValue, spectrum.Value);
        }
        if (solution.Efficiency is { } efficiency)
        {
            blob.WriteColumn(EfficiencyLength, [efficiency.Removed.Length]);
            blob.WriteColumn(EfficiencyStep, efficiency.Removed);
            blob.WriteColumn(EfficiencyValue, efficiency.Value);
            blob.WriteColumn(EfficiencySampled, [efficiency.Sampled]);
        }
        if (solution.Runs is { } runs)
        {
            blob.WriteColumn(RunsLength, [runs.Removed.Length]);
            blob.WriteColumn(RunsStep, runs.Removed);
            blob.WriteColumn(RunsMean, runs.Mean);
            blob.WriteColumn(RunsLow, runs.Low);
            blob.WriteColumn(RunsHigh, runs.High);
        }
    }

    private static int[] CountRemainingBefore(int[] components)
    {
        var before = new int[BlockCount(components.Length)];
        for (var block = 1; block < before.Length; block++)
        {
            before[block] =
                before[block - 1] + BlockRows - components.AsSpan((block - 1) * BlockRows, BlockRows).Count(0);
        }
        return before;
    }
}
