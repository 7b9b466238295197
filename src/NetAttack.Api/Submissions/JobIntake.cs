using System.Security.Cryptography;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Api.Storage.Jobs;
using NetAttack.Api.Workers;
using NetAttack.Api.Workers.Webhooks;
using NetAttack.Core.Networks;
using NetAttack.Core.Parameters;
using NetAttack.Core.Runtime;
using NetAttack.Inputs;
using NetAttack.Jobs;

namespace NetAttack.Api.Submissions;

/// <summary>Takes a graph and its options to a queued job. Everything is validated before anything is stored.</summary>
internal sealed partial class JobIntake(
    GraphStore graphs, GraphLoader loader, JobStore jobs, JobWriter writer, CallbackPolicy callbacks,
    JobScheduler scheduler, ServiceSettings settings, ILogger<JobIntake> logger)
{
    /// <summary>
    /// For before the upload is read. The retry of a job that is already in the queue is let through.
    /// </summary>
    public async Task RefuseIfQueueIsFullAsync(string owner, string? key, CancellationToken cancellation)
    {
        if (key is null || await jobs.FindByKeyAsync(owner, key, cancellation) is null)
            await writer.RefuseIfQueueIsFullAsync(owner, cancellation);
    }

    public async Task<Guid> AcceptAsync(string owner, string? key, GraphRequest request, Arguments arguments)
    {
        JobOptionRules.Check(arguments);
        if (arguments.TryGet(ServiceParameters.CallbackUrl, out var callbackUrl)) callbacks.Validate(callbackUrl);
        var hash = key is null ? null : await Blocking.RunAsync(() => IdentityOf(request, arguments));
        while (true)
        {
            if (key is not null && await jobs.FindByKeyAsync(owner, key, request.Cancellation) is { } earlier)
            {
                return earlier.RequestHash.AsSpan().SequenceEqual(hash) ? earlier.Id : throw ApiException.Unprocessable(
                    "idempotency_key_reused",
                    $"This Idempotency-Key belongs to job {earlier.Id}, whose graph or options differ. "
                    + "Use a new key for a new request.");
            }

            var stored = request.GraphId is null
                ? null
                : await graphs.GetAsync(owner, request.GraphId, request.Cancellation);
            var job = await Blocking.RunAsync(() =>
            {
                var prepared = Prepare(request, stored, arguments) with
                {
                    Owner = owner,
                    Key = key,
                    RequestHash = hash,
                };
                return writer.TryAdd(prepared, request.Cancellation) ? prepared : null;
            });
            // A request with the same key got in first, which the next round finds.
            if (job is null) continue;
            if (owner.Length == 0) LogAccepted(job.Id, job.GraphId);
            else LogAcceptedFor(job.Id, job.GraphId, owner);
            return job.Id;
        }
    }

    private static byte[] IdentityOf(GraphRequest request, Arguments arguments)
    {
        var ofGraph = request.Hash(withDirection: arguments.Get(JobParameters.Directed));
        return SHA256.HashData([.. ofGraph, .. arguments.Canonical(except: ServiceParameters.Wait)]);
    }

    private NewJob Prepare(GraphRequest request, StoredGraph? stored, Arguments arguments)
    {
        var sent = stored is null ? new NewGraph(request.Build()) : null;
        var graph = stored ?? sent!.Row;
        var network = sent?.Network ?? LoadIfNeeded(graph, request, arguments);
        var plan = JobPlan.Of(arguments, graph, network);
        var options = plan.Options with { CallbackUrl = arguments.OrNull(ServiceParameters.CallbackUrl) };

        // A job that every worker will refuse takes no time, so it should not wait behind long ones to be told.
        var neverFits = settings.RunsWorkers && scheduler.NeverFits(JobSize.MemoryBytes(graph, options));
        return new NewJob(
            graph.Id, sent, options, plan.Lists, plan.Warnings, neverFits || JobSize.IsSmall(graph, options));
    }

    private Network? LoadIfNeeded(StoredGraph graph, GraphRequest request, Arguments arguments)
    {
        if (!JobPlan.NeedsNetwork(arguments, graph)) return null;
        request.Limits.AdmitMemory(graph.NetworkBytes + JobPlan.WorkingBytes(arguments, graph));
        return loader.Load(graph, request.Cancellation);
    }

    [LoggerMessage(LogLevel.Information, "Job {JobId} was accepted, on graph {GraphId}")]
    private partial void LogAccepted(Guid jobId, Guid graphId);

    [LoggerMessage(LogLevel.Information, "Job {JobId} was accepted, on graph {GraphId} of owner {Owner}")]
    private partial void LogAcceptedFor(Guid jobId, Guid graphId, string owner);
}
