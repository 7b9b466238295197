using NetAttack.Core;
using NetAttack.Inputs;
using NetAttack.Jobs;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;

namespace NetAttack.Results;

/// <summary>A result as columns, in the database or in memory, read a range at a time.</summary>
internal sealed class JobResult(JobOptions options, JobSummary summary, NetworkFacts graph, IColumnSource columns)
{
    /// <summary>
    /// Rows that lie further apart than this are cheaper to fetch one by one than with all between them.
    /// </summary>
    private const int SparseGap = 256;

    private static readonly string[] WholeResult =
    [
        ResultLayout.Target.Part, ResultLayout.OtherEnd.Part, ResultLayout.Largest.Part,
        ResultLayout.SecondLargest.Part,
        ResultLayout.Loops.Part, ResultLayout.Spent.Part, ResultLayout.Pairs.Part, ResultLayout.Unserved.Part,
    ];

    public JobOptions Options => options;

    public NetworkFacts Graph => graph;

    public JobSummary Summary => summary;

    public int NodeCount => graph.Nodes;

    /// <summary>How many there were of what the job removes.</summary>
    public int ItemCount => options.RemovesLinks ? graph.LinkCount(options.IsDirected) : graph.Nodes;

    public int TargetCount => Summary.TargetCount;

    /// <summary>The targets of one kind, which is none for a job that removes the other.</summary>
    public int CountOf(Removal kind) => kind == (options.Remove ?? Removal.Nodes) ? TargetCount : 0;

    public bool HasPairs => summary.ConnectedPairs is not null;

    /// <summary>Whether the job had sources, and so has the columns of supply.</summary>
    public bool HasSupply => summary.Unserved is not null;

    /// <summary>The job's own, and those that its search raised.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>Whether the columns of pieces are left to <see cref="LatePieces"/>.</summary>
    public bool LacksPieces { get; init; }

    /// <summary>Cuts a range of rows into pieces that are small enough to hold.</summary>
    public static IEnumerable<(int First, int Count)> Blocks(int first, int count) =>
        Enumerable.Range(0, ResultLayout.BlockCount(count))
            .Select(block => block * ResultLayout.BlockRows)
            .Select(done => (first + done, Math.Min(ResultLayout.BlockRows, count - done)));

    public Task<T[]> ReadAsync<T>(Column<T> column, int first, int count) where T : unmanaged =>
        columns.ReadAsync(column, first, count);

    /// <summary>For a reader of the targets and the whole trajectory: one query then serves for most results.</summary>
    public Task ReadAheadAsync() => columns.ReadAheadAsync(WholeResult);

    /// <param name="rows">Ascending, and no more of them than a block has.</param>
    public async Task<T[]> ReadAsync<T>(Column<T> column, int[] rows) where T : unmanaged
    {
        var length = rows[^1] - rows[0] + 1;
        if (length > rows.Length * SparseGap) return await columns.GatherAsync(column, rows);
        var span = await ReadAsync(column, rows[0], length);
        return span.Length == rows.Length ? span : Array.ConvertAll(rows, row => span[row - rows[0]]);
    }

    public async Task<Spectrum?> ReadSpectrumAsync()
    {
        if (!options.Spectrum) return null;
        var length = await ReadOneAsync(ResultLayout.SpectrumLength);
        return new(
            await ReadAsync(ResultLayout.SpectrumStep, 0, length),
            await ReadAsync(ResultLayout.SpectrumValue, 0, length));
    }

    public async Task<EfficiencyCurve?> ReadEfficiencyAsync()
    {
        if (options.Efficiency != true) return null;
        var length = await ReadOneAsync(ResultLayout.EfficiencyLength);
        return new(
            await ReadAsync(ResultLayout.EfficiencyStep, 0, length),
            await ReadAsync(ResultLayout.EfficiencyValue, 0, length),
            await ReadOneAsync(ResultLayout.EfficiencySampled));
    }

    public async Task<RunBand?> ReadRunsAsync()
    {
        if (options.Runs is null) return null;
        var length = await ReadOneAsync(ResultLayout.RunsLength);
        return new(await ReadAsync(ResultLayout.RunsStep, 0, length), await ReadAsync(ResultLayout.RunsMean, 0, length),
            await ReadAsync(ResultLayout.RunsLow, 0, length), await ReadAsync(ResultLayout.RunsHigh, 0, length));
    }

    /// <summary>The unserved demand at some steps, or null unless the job had sources.</summary>
    public async Task<double[]?> ReadUnservedAsync(int[] steps) =>
        HasSupply ? await ReadAsync(ResultLayout.Unserved, steps) : null;

    public async Task<T> ReadOneAsync<T>(Column<T> column) where T : unmanaged => (await ReadAsync(column, 0, 1))[0];
}
