using System.Security.Cryptography;
using NetAttack.Api.Errors;
using NetAttack.Api.Graphs;
using NetAttack.Api.Hosting;
using NetAttack.Api.Http;
using NetAttack.Api.Jobs;
using NetAttack.Api.Parameters;
using NetAttack.Api.Security;
using NetAttack.Api.Webhooks;
using NetAttack.Api.Workers;
using NetAttack.Core.Networks;
using NetAttack.Core.Solvers;

namespace NetAttack.Api.Submissions;

/// <summary>Takes a POST from its bytes to a queued job. Everything is validated before anything is stored.</summary>
internal sealed partial class JobIntake(
    GraphIntake graphIntake, GraphStore graphs, GraphLoader loader, JobStore jobs, JobWriter writer, CallbackPolicy callbacks,
    ServiceSettings settings, ILogger<JobIntake> logger)
{
    public const string KeyHeader = "Idempotency-Key";
    public const int LongestKey = 255;

    /// <summary>A graph's warning that some nodes had no cost, which matters to the jobs that use the costs.</summary>
    private const string MissingCosts = "missing_costs";

    public async Task<Guid> AcceptAsync(HttpContext context, Arguments arguments)
    {
        var (owner, key) = (context.Owner(), KeyOf(context.Request));
        // Said before the upload is read, unless this may be the retry of a job that is already in the queue.
        if (key is null || await jobs.FindByKeyAsync(owner, key, context.RequestAborted) is null)
            await writer.RefuseIfQueueIsFullAsync(owner, context.RequestAborted);
        return await graphIntake.ReceiveAsync(
            context, arguments, takesGraphId: true, request => AcceptAsync(owner, key, request, arguments));
    }

    private static string? KeyOf(HttpRequest request) => request.Headers[KeyHeader] switch
    {
        [] => null,
        [{ Length: > 0 and <= LongestKey } key] when !key.Any(letter => char.IsAscii(letter) && char.IsControl(letter)) => key,
        _ => throw ApiException.BadRequest("invalid_idempotency_key",
            $"Send one {KeyHeader} header, of 1 to {LongestKey} printable characters."),
    };

    private static byte[] IdentityOf(GraphRequest request, Arguments arguments) =>
        SHA256.HashData([.. request.Hash(), .. arguments.Canonical(except: JobParameters.Wait)]);

    private async Task<Guid> AcceptAsync(string owner, string? key, GraphRequest request, Arguments arguments)
    {
        JobOptionRules.Check(arguments);
        if (arguments.TryGet(JobParameters.CallbackUrl, out var callbackUrl)) callbacks.Validate(callbackUrl);
        var hash = key is null ? null : await Blocking.RunAsync(() => IdentityOf(request, arguments));
        while (true)
        {
            if (key is not null && await jobs.FindByKeyAsync(owner, key, request.Cancellation) is { } earlier)
            {
                return earlier.RequestHash.AsSpan().SequenceEqual(hash) ? earlier.Id : throw new ApiException(
                    StatusCodes.Status422UnprocessableEntity, "idempotency_key_reused",
                    $"This {KeyHeader} belongs to job {earlier.Id}, whose graph or options differ. Use a new key for a new request.");
            }

            var stored = request.GraphId is null ? null : await graphs.GetAsync(owner, request.GraphId, request.Cancellation);
            var job = await Blocking.RunAsync(
                () => Prepare(request, stored, arguments) with { Owner = owner, Key = key, RequestHash = hash });
            // False when a request with the same key got in first, which the next round finds.
            if (!await Blocking.RunAsync(() => writer.TryAdd(job, request.Cancellation))) continue;
            LogAccepted(job.Id, job.GraphId, owner);
            return job.Id;
        }
    }

    private NewJob Prepare(GraphRequest request, StoredGraph? stored, Arguments arguments)
    {
        var sent = stored is null ? request.Build() : null;
        var graph = stored ?? sent!.Row;
        var network = sent?.Network ?? LoadIfNeeded(graph, request, arguments);
        var lists = network is null ? JobLists.None : JobLists.Resolve(arguments, network);
        var options = JobOptionRules.Resolve(arguments, graph.HasCosts, lists);
        if (network is not null) Solver.Validate(network.Graph, lists.Complete(options, network));

        var warnings = graph.Origin.Warnings.Where(warning => warning.Code == MissingCosts && options.Cost == CostModel.Given);
        // A job that this process's workers will refuse takes no time, so it should not wait behind long ones to be told.
        var neverFits = settings.RunsWorkers && JobSize.MemoryBytes(graph, options) > settings.Limits.MemoryBytes;
        return new NewJob(graph.Id, sent, options, lists, [.. warnings], neverFits || JobSize.IsSmall(graph, options));
    }

    private Network? LoadIfNeeded(StoredGraph graph, GraphRequest request, Arguments arguments)
    {
        var namesNodes = arguments.Has(JobParameters.Protected) || arguments.Has(JobParameters.Targets);
        if (!namesNodes && !graph.HasCosts && graph.ProtectedNodes == 0) return null;
        // Checking the protected nodes takes a few arrays more.
        request.Limits.AdmitMemory(graph.NetworkBytes + (12L * graph.Nodes));
        return loader.Load(graph, request.Cancellation);
    }

    [LoggerMessage(LogLevel.Information, "Job {JobId} was accepted, on graph {GraphId} of owner {Owner}")]
    private partial void LogAccepted(Guid jobId, Guid graphId, string owner);
}
