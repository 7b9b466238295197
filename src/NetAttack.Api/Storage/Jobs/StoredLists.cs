using NetAttack.Api.Storage.Database;
using NetAttack.Jobs;
using NetAttack.Results;
using Npgsql;

namespace NetAttack.Api.Storage.Jobs;

/// <summary>A job's lists, in a blob under the job's id.</summary>
internal static class StoredLists
{
    private static readonly Column<int> Protected = new("protected");
    private static readonly Column<int> Targets = new("targets");

    public static JobLists Read(ChunkReader chunks, Guid jobId, JobOptions options, CancellationToken cancellation) =>
        new(
            chunks.Read(jobId, Protected, options.ProtectedCount ?? 0, cancellation),
            chunks.Read(jobId, Targets, options.GivenCount ?? 0, cancellation));

    public static void Write(NpgsqlConnection connection, Guid jobId, JobLists lists, CancellationToken cancellation)
    {
        if (lists.Protected.Length == 0 && lists.Targets.Length == 0) return;
        ChunkWriter.WriteBlob(connection, jobId, blob =>
        {
            blob.WriteColumn(Protected, lists.Protected);
            blob.WriteColumn(Targets, lists.Targets);
        }, cancellation);
    }
}
