using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Core;
using NetAttack.Jobs;

namespace NetAttack.Api.Storage.Jobs;

/// <summary>The last three are final.</summary>
internal enum JobStatus { Queued, Running, Succeeded, Failed, Cancelled }

/// <summary>One run of an algorithm on a graph.</summary>
/// <param name="Attempts">How many times a worker has started it.</param>
/// <param name="Summary">Null unless it succeeded.</param>
/// <param name="Error">Null unless it failed.</param>
/// <param name="StartedAt">Its first start.</param>
/// <param name="ExpiresAt">
/// When it will be deleted. Null while it is unfinished, or if the service keeps data for ever.
/// </param>
internal sealed record JobView(
    Guid Id, JobStatus Status, int Attempts, GraphView Graph, JobOptions Options, JobProgress Progress,
    JobSummary? Summary,
    IReadOnlyList<Warning> Warnings, ProblemDocument? Error, DateTime CreatedAt, DateTime? StartedAt,
    DateTime? FinishedAt,
    DateTime? ExpiresAt);

/// <summary>How far a job has come.</summary>
/// <param name="Phase">For people to read: `queued` at first, and `done` after success.</param>
/// <param name="Fraction">From 0 to 1, over the whole job.</param>
internal sealed record JobProgress(string Phase, double Fraction);
