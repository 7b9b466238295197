using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Core;
using NetAttack.Jobs;

namespace NetAttack.Api.Storage.Jobs;

/// <summary>A row of the jobs table, with its graph.</summary>
internal sealed record StoredJob
{
    public const string Columns = """
        j.id, j.status, j.attempts, j.options, j.warnings, j.is_small, j.request_hash,
        j.phase, j.fraction, j.summary, j.error,
        j.result_blob, j.result_format, j.created_at, j.started_at, j.finished_at
        """;

    public required Guid Id { get; init; }

    public required StoredGraph Graph { get; init; }

    public required JobOptions Options { get; init; }

    public required Warning[] Warnings { get; init; }

    public required bool IsSmall { get; init; }

    public byte[]? RequestHash { get; init; }

    public JobStatus Status { get; init; }

    public int Attempts { get; init; }

    public string Phase { get; init; } = "queued";

    public double Fraction { get; init; }

    public JobSummary? Summary { get; init; }

    public ProblemDocument? Error { get; init; }

    public Guid? ResultBlob { get; init; }

    public int? ResultFormat { get; init; }

    public DateTime CreatedAt { get; init; }

    public DateTime? StartedAt { get; init; }

    public DateTime? FinishedAt { get; init; }

    public bool HasEnded => FinishedAt is not null;

    public JobSummary? WholeSummary() => Summary?.Completed(Options, Graph.Nodes);

    public JobView ToView(TimeSpan? retention) => new(
        Id, Status, Attempts, Graph.ToView(retention), Options, new JobProgress(Phase, Fraction), WholeSummary(),
        Warnings,
        Error, CreatedAt, StartedAt, FinishedAt, FinishedAt + retention);
}
