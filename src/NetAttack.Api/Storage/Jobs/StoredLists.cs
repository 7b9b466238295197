using System.Text.Json;
using NetAttack.Api.Storage.Database;
using NetAttack.Core;
using NetAttack.Jobs;
using NetAttack.Results;
using Npgsql;

namespace NetAttack.Api.Storage.Jobs;

/// <summary>A job's lists, in a blob under the job's id: by number for the solver, and as they were sent.</summary>
internal static class StoredLists
{
    private const string SentPart = "sent";

    private static readonly Column<int> Protected = new("protected");
    private static readonly Column<int> Targets = new("targets");
    private static readonly Column<int> Sources = new("sources");

    public static JobLists Read(ChunkReader chunks, Guid jobId, JobOptions options, CancellationToken cancellation) =>
        new(
            chunks.Read(jobId, Protected, options.ProtectedElements, cancellation),
            chunks.Read(jobId, Targets, options.GivenCount ?? 0, cancellation))
        {
            Sources = chunks.Read(jobId, Sources, options.SourceCount ?? 0, cancellation),
        };

    /// <summary>Blocks. Null if the job was sent without lists, or was stored by number alone.</summary>
    public static SentLists? ReadSent(ChunkReader chunks, Guid jobId, CancellationToken cancellation)
    {
        if (!chunks.Has(jobId, SentPart)) return null;
        using var json = chunks.Open(jobId, SentPart, cancellation);
        return JsonSerializer.Deserialize<SentLists>(json, ApiJson.Options);
    }

    public static void Write(NpgsqlConnection connection, Guid jobId, JobLists lists, CancellationToken cancellation)
    {
        if (lists.Protected.Length == 0 && lists.Targets.Length == 0 && lists.Sent is null) return;
        ChunkWriter.WriteBlob(connection, jobId, blob =>
        {
            blob.WriteColumn(Protected, lists.Protected);
            blob.WriteColumn(Targets, lists.Targets);
            if (lists.Sources.Length > 0) blob.WriteColumn(Sources, lists.Sources);
            if (lists.Sent is { } sent)
                blob.WritePart(SentPart, json => JsonSerializer.Serialize(json, sent, ApiJson.Options));
        }, cancellation);
    }
}
