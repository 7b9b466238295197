using NetAttack.Api.Database;
using NetAttack.Api.Errors;
using NetAttack.Api.Http;
using NetAttack.Api.Jobs;
using NetAttack.Api.Security;
using NetAttack.Core.Analysis;

namespace NetAttack.Api.Results;

/// <summary>The result of the job that a route names, read a range at a time.</summary>
internal sealed class StoredResult(StoredJob job, ChunkReader chunks, CancellationToken cancellation)
{
    /// <summary>Rows that lie further apart than this are cheaper to fetch one by one than with all between them.</summary>
    private const int SparseGap = 256;

    public StoredJob Job => job;

    public JobSummary Summary => job.Summary!;

    public int NodeCount => job.Graph.Nodes;

    public int TargetCount => Summary.TargetCount;

    public static async Task<StoredResult> OpenAsync(HttpContext context, string id)
    {
        var services = context.RequestServices;
        var job = await services.GetRequiredService<JobStore>().GetAsync(context.Owner(), id, context.RequestAborted);
        return job switch
        {
            { HasEnded: false } => throw ApiException.Conflict("job_not_finished",
                $"The job is still {ApiJson.Name(job.Status)}. Wait for it with GET /v1/jobs/{job.Id}?wait=60."),
            { Status: JobStatus.Failed } =>
                throw ApiException.Conflict("job_failed", $"The job failed, so it has no result. {job.Error?.Detail}"),
            { Status: JobStatus.Cancelled } =>
                throw ApiException.Conflict("job_cancelled", "The job was cancelled, so it has no result."),
            { ResultFormat: > ResultLayout.Format } => throw ApiException.Conflict("newer_format",
                "A newer release stored this result. Upgrade the service to read it."),
            _ => new StoredResult(job, services.GetRequiredService<ChunkReader>(), context.RequestAborted),
        };
    }

    /// <summary>Cuts a range of rows into pieces that are small enough to hold.</summary>
    public static IEnumerable<(int First, int Count)> Blocks(int first, int count) =>
        Enumerable.Range(0, ResultLayout.BlockCount(count))
            .Select(block => block * ResultLayout.BlockRows)
            .Select(done => (first + done, Math.Min(ResultLayout.BlockRows, count - done)));

    public Task<T[]> ReadAsync<T>(Column<T> column, int first, int count) where T : unmanaged =>
        chunks.ReadAsync(job.ResultBlob!.Value, column, first, count, cancellation);

    /// <param name="rows">Ascending, and no more of them than a block has.</param>
    public async Task<T[]> ReadAsync<T>(Column<T> column, int[] rows) where T : unmanaged
    {
        var length = rows[^1] - rows[0] + 1;
        if (length > rows.Length * SparseGap) return await chunks.GatherAsync(job.ResultBlob!.Value, column, rows, cancellation);
        var span = await ReadAsync(column, rows[0], length);
        return span.Length == rows.Length ? span : Array.ConvertAll(rows, row => span[row - rows[0]]);
    }

    public async Task<Spectrum?> ReadSpectrumAsync()
    {
        if (!job.Options.Spectrum) return null;
        var length = (await ReadAsync(ResultLayout.SpectrumLength, 0, 1))[0];
        return new(await ReadAsync(ResultLayout.SpectrumStep, 0, length), await ReadAsync(ResultLayout.SpectrumValue, 0, length));
    }
}
