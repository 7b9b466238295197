using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Api.Storage.Jobs;
using NetAttack.Core;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Requests;

namespace NetAttack.Api.Storage.Results;

/// <summary>A result in its stored form, read a range at a time.</summary>
internal sealed class StoredResult(JobOptions options, JobSummary summary, StoredGraph graph, IColumnSource columns)
{
    /// <summary>
    /// Rows that lie further apart than this are cheaper to fetch one by one than with all between them.
    /// </summary>
    private const int SparseGap = 256;

    private static readonly string[] WholeResult =
    [
        ResultLayout.Target.Part, ResultLayout.OtherEnd.Part, ResultLayout.Largest.Part,
        ResultLayout.SecondLargest.Part,
        ResultLayout.Loops.Part, ResultLayout.Spent.Part, ResultLayout.Pairs.Part,
    ];

    public JobOptions Options => options;

    public StoredGraph Graph => graph;

    public JobSummary Summary => summary;

    public int NodeCount => graph.Nodes;

    /// <summary>How many there were of what the job removes.</summary>
    public int ItemCount => options.RemovesLinks ? graph.Edges : graph.Nodes;

    public int TargetCount => Summary.TargetCount;

    /// <summary>The targets of one kind, which is none for a job that removes the other.</summary>
    public int CountOf(Removal kind) => kind == (options.Remove ?? Removal.Nodes) ? TargetCount : 0;

    public bool HasPairs => summary.ConnectedPairs is not null;

    /// <summary>Whether they are left to <see cref="LatePieces"/>.</summary>
    public bool LacksPieces { get; private init; }

    /// <summary>Refuses a job that has no result that this release can read.</summary>
    public static StoredResult Open(StoredJob job, ChunkReader chunks, CancellationToken cancellation)
    {
        return job switch
        {
            { HasEnded: false } => throw ApiException.Conflict("job_not_finished",
                $"The job is still {ApiJson.Name(job.Status)}. Wait for it with GET /v1/jobs/{job.Id}?wait=60."),
            { Status: JobStatus.Failed } =>
                throw ApiException.Conflict("job_failed", $"The job failed, so it has no result. {job.Error?.Detail}"),
            { Status: JobStatus.Cancelled } =>
                throw ApiException.Conflict("job_cancelled", "The job was cancelled, so it has no result."),
            { ResultFormat: > ResultLayout.NewestFormat } => throw ApiException.Conflict("newer_format",
                "A newer release stored this result. Upgrade the service to read it."),
            _ => new StoredResult(
                job.Options, job.WholeSummary()!, job.Graph, chunks.Columns(job.ResultBlob!.Value, cancellation))
            {
                LacksPieces = job.ResultFormat == ResultLayout.FormatWithoutPieces,
            },
        };
    }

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

    private async Task<T> ReadOneAsync<T>(Column<T> column) where T : unmanaged => (await ReadAsync(column, 0, 1))[0];
}
