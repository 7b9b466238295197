using Microsoft.AspNetCore.Http.HttpResults;
using NetAttack.Api.Endpoints.Http;
using NetAttack.Api.Endpoints.OpenApi;
using NetAttack.Api.Endpoints.Security;
using NetAttack.Api.Endpoints.Uploads;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Api.Storage.Jobs;
using NetAttack.Api.Submissions;
using NetAttack.Core;
using NetAttack.Core.Parameters;
using NetAttack.Core.Runtime;
using NetAttack.Formats;
using NetAttack.Jobs;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace NetAttack.Api.Endpoints.Routes;

internal static class JobsApi
{
    private static readonly Parameter<JobStatus> Status =
        Parameter.Choice("status", "Only jobs in this state.", JobStatus.Succeeded);

    private static readonly Parameter<string> GraphId =
        Parameter.Text("graphId", "Only jobs on this graph.", example: "0b6f3a52-7c1e-4d0a-9a55-3f2f6d1c8e47");

    private static readonly Parameter<string> Label =
        Parameter.Caption("label", "Only jobs with exactly this label.", example: "Plan B");

    public static void MapJobs(this IEndpointRouteBuilder routes)
    {
        var jobs = routes.MapGroup("/jobs").WithTags("Jobs");
        jobs.MapGraphPosts(SubmitAsync,
            new(
                "createJob",
                "Start a job",
                "The graph and the options are validated first: what is accepted can run.",
                ForJob: true),
            [.. JobParameters.All, .. ServiceParameters.All, .. ReadingParameters.All.Except(JobParameters.All)],
            Status404NotFound, Status413PayloadTooLarge, Status422UnprocessableEntity);
        jobs.MapGet("", ListAsync)
            .Describe("listJobs", "List jobs", "Newest first.", [Status, GraphId, Label, .. PageRequest.Parameters]);
        jobs.MapGet("/{id}", GetAsync)
            .Describe(
                "getJob",
                "Get a job",
                "The answer carries `Retry-After` while the job is unfinished.",
                ServiceParameters.Wait)
            .ProducesProblems(Status404NotFound);
        jobs.MapGet("/{id}/lists", ListsAsync)
            .Describe("getJobLists", "Get a job's lists", "As they were sent. With its `options`, they repeat the job.")
            .ProducesProblems(Status404NotFound);
        jobs.MapPost("/{id}/cancel", CancelAsync)
            .Describe("cancelJob", "Cancel a job", "Refused if the job has already succeeded or failed.")
            .ProducesProblems(Status404NotFound, Status409Conflict);
        jobs.MapDelete("/{id}", DeleteAsync)
            .Describe(
                "deleteJob",
                "Delete a job",
                "Cancels it first. A graph that was sent with a job goes with its last job.")
            .ProducesProblems(Status404NotFound);
    }

    private static async Task<Accepted<JobView>> SubmitAsync(
        HttpContext context, GraphIntake graphs, JobIntake intake, JobEndings endings, JobStore jobs)
    {
        var arguments = context.ReadQuery();
        var owner = context.Owner();
        var key = IdempotencyKey.Of(context.Request);
        await intake.RefuseIfQueueIsFullAsync(owner, key, context.RequestAborted);
        var id = await graphs.ReceiveAsync(
            context, arguments, takesGraphId: true, request => intake.AcceptAsync(owner, key, request, arguments));
        var job = await AwaitedAsync(context, id.ToString(), arguments, endings, jobs);
        return TypedResults.Accepted($"{context.Request.PathBase}/v1/jobs/{id}", job);
    }

    private static async Task<Ok<Page<JobView>>> ListAsync(HttpContext context, JobStore jobs)
    {
        var arguments = context.ReadQuery();
        return TypedResults.Ok(await jobs.ListAsync(
            context.Owner(), arguments.ValueOrNull(Status), arguments.OrNull(GraphId), arguments.OrNull(Label),
            PageRequest.From(arguments), context.RequestAborted));
    }

    private static async Task<Ok<JobView>> GetAsync(
        HttpContext context, string id, JobEndings endings, JobStore jobs) =>
        TypedResults.Ok(await AwaitedAsync(context, id, context.ReadQuery(), endings, jobs));

    private static async Task<Ok<SentLists>> ListsAsync(
        HttpContext context, string id, JobStore jobs, ChunkReader chunks, GraphLoader graphs)
    {
        var cancellation = context.RequestAborted;
        var job = await jobs.GetAsync(context.Owner(), id, cancellation);
        var sent = await Blocking.RunAsync(() => StoredLists.ReadSent(chunks, job.Id, cancellation));
        var hasOwnLists = job.Options.ProtectedCount > job.Graph.ProtectedNodes || job.Options.GivenCount > 0;
        if (sent is not null || !hasOwnLists) return TypedResults.Ok(sent ?? new SentLists());

        // Earlier releases stored the lists only by number. Naming links takes an index of them.
        var indexBytes = job.Options.RemovesLinks ? sizeof(int) * ((long)job.Graph.Nodes + job.Graph.Edges) : 0;
        using var network = await graphs.BorrowAsync(job.Graph, cancellation, indexBytes);
        return TypedResults.Ok(await Blocking.RunAsync(
            () => StoredLists.Read(chunks, job.Id, job.Options, cancellation).ByName(job.Options, network.Value)));
    }

    private static async Task<Ok<JobView>> CancelAsync(HttpContext context, string id, JobStore jobs)
    {
        await jobs.CancelAsync((await jobs.GetAsync(context.Owner(), id, context.RequestAborted)).Id);
        var job = await jobs.GetAsync(context.Owner(), id, context.RequestAborted);
        return job.Status == JobStatus.Cancelled
            ? TypedResults.Ok(jobs.View(job))
            : throw ApiException.Conflict("job_finished",
                $"The job has already {ApiJson.Name(job.Status)}. To remove it, delete it.");
    }

    private static async Task<NoContent> DeleteAsync(HttpContext context, string id, JobStore jobs)
    {
        var job = await jobs.GetAsync(context.Owner(), id, context.RequestAborted);
        await jobs.DeleteAsync(job.Id, job.Graph.Id);
        return TypedResults.NoContent();
    }

    private static async Task<JobView> AwaitedAsync(
        HttpContext context, string id, Arguments arguments, JobEndings endings, JobStore jobs)
    {
        var job = await endings.WaitAsync(
            context.Owner(), id, arguments.Get(ServiceParameters.Wait), context.RequestAborted);
        if (!job.HasEnded) context.Response.Headers.RetryAfter = "1";
        return jobs.View(job);
    }
}
