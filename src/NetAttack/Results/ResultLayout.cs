using NetAttack.Core.Graphs;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Pipeline;

namespace NetAttack.Results;

/// <summary>The stored form of a result: one column an array, so that a page reads only its own rows.</summary>
internal static class ResultLayout
{
    /// <summary>Kept beside each result. Add a number for any change here, and keep reading the older forms.</summary>
    public const int Format = 2, FormatWithoutPieces = 3, NewestFormat = FormatWithoutPieces;

    /// <summary>
    /// Rows handled at a time, and the nodes that an entry of <see cref="RemainingBefore"/> stands for.
    /// </summary>
    public const int BlockRows = 16_384;

    // An entry for each target. A link has its lower end as the target, another end, and no degree.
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

    public static int BlockCount(int rows) => (rows + BlockRows - 1) / BlockRows;

    /// <param name="components">Null for <see cref="FormatWithoutPieces"/>.</param>
    public static void Write(IColumnSink blob, Graph graph, Solution solution, int[]? components)
    {
        if (solution.Problem is LinkProblem { Links: var links })
        {
            var ends = Array.ConvertAll(solution.Targets, links.Ends);
            blob.WriteColumn(Target, Array.ConvertAll(ends, link => link.Low));
            blob.WriteColumn(OtherEnd, Array.ConvertAll(ends, link => link.High));
        }
        else
        {
            blob.WriteColumn(Target, solution.Targets);
            blob.WriteColumn(Degree, Array.ConvertAll(solution.Targets, graph.Degree));
        }
        blob.WriteColumn(OwnCost, solution.TargetCosts);
        blob.WriteColumn(Largest, solution.Trajectory.Largest);
        blob.WriteColumn(SecondLargest, solution.Trajectory.SecondLargest);
        blob.WriteColumn(Loops, solution.Trajectory.Loops);
        blob.WriteColumn(Spent, solution.Trajectory.Cost);
        blob.WriteColumn(Pairs, solution.Trajectory.Pairs);
        if (components is not null) WritePieces(blob, components);
        WriteCurves(blob, solution);
    }

    public static void WritePieces(IColumnSink blob, int[] components)
    {
        blob.WriteColumn(Component, components);
        blob.WriteColumn(RemainingBefore, CountRemainingBefore(components));
    }

    private static void WriteCurves(IColumnSink blob, Solution solution)
    {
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
