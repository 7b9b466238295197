using NetAttack.Api.Errors;
using NetAttack.Api.Graphs;

namespace NetAttack.Api.Jobs;

/// <summary>The last three are final.</summary>
internal enum JobStatus { Queued, Running, Succeeded, Failed, Cancelled }

/// <summary>One run of an algorithm on a graph.</summary>
/// <param name="Attempts">How many times a worker has started it.</param>
/// <param name="Summary">Null unless it succeeded.</param>
/// <param name="Error">Null unless it failed.</param>
/// <param name="StartedAt">Its first start.</param>
/// <param name="ExpiresAt">When it will be deleted. Null while it is unfinished, or if the service keeps data for ever.</param>
internal sealed record JobView(
    Guid Id, JobStatus Status, int Attempts, GraphView Graph, JobOptions Options, JobProgress Progress, JobSummary? Summary,
    IReadOnlyList<Warning> Warnings, Problem? Error, DateTime CreatedAt, DateTime? StartedAt, DateTime? FinishedAt,
    DateTime? ExpiresAt);

/// <summary>How far a job has come.</summary>
/// <param name="Phase">For people to read: `queued` at first, and `done` after success.</param>
/// <param name="Fraction">From 0 to 1, over the whole job.</param>
internal sealed record JobProgress(string Phase, double Fraction);

/// <summary>A result in figures.</summary>
/// <param name="TargetCount">K, the number of nodes to remove.</param>
/// <param name="Rho">K/N.</param>
/// <param name="Cost">The targets' total cost.</param>
/// <param name="ComponentLimit">The most nodes that a component could keep. Null where no limit applied.</param>
/// <param name="LargestComponent">Nodes in the largest component once every target is gone.</param>
/// <param name="DraftCount">The size of the set before any node was put back.</param>
/// <param name="Area">(1/N)·Σ g over steps 1 to K.</param>
/// <param name="SolveSeconds">Wall time from the graph in memory to the finished trajectory.</param>
internal sealed record JobSummary(
    int TargetCount, double Rho, double Cost, int? ComponentLimit, int LargestComponent, int DraftCount, double Area,
    double SolveSeconds);
