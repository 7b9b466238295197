using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Jobs;
using NetAttack.Core;
using NetAttack.Results;

namespace NetAttack.Api.Storage.Results;

/// <summary>Opens the results that jobs have stored.</summary>
internal static class ResultStore
{
    /// <summary>Refuses a job that has no result that this release can read.</summary>
    public static JobResult Open(StoredJob job, ChunkReader chunks, CancellationToken cancellation)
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
            _ => new JobResult(
                job.Options, job.WholeSummary()!, job.Graph, chunks.Columns(job.ResultBlob!.Value, cancellation))
            {
                Warnings = job.Warnings,
                LacksPieces = job.ResultFormat == ResultLayout.FormatWithoutPieces,
            },
        };
    }
}
