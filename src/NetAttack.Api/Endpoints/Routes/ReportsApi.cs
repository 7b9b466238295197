using Microsoft.AspNetCore.Http.HttpResults;
using NetAttack.Api.Endpoints.OpenApi;
using NetAttack.Api.Endpoints.Security;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Api.Storage.Jobs;
using NetAttack.Api.Storage.Results;
using NetAttack.Reports.Findings;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace NetAttack.Api.Endpoints.Routes;

/// <summary>A result in the forms that people read and pass on.</summary>
internal static class ReportsApi
{
    public static void MapReports(this IEndpointRouteBuilder routes)
    {
        var job = routes.MapGroup("/jobs/{id}")
            .WithTags("Results")
            .ProducesProblems(Status404NotFound, Status409Conflict);
        job.MapGet("/finding", FindingAsync)
            .Describe("getFinding", "Get the finding", "The result in plain sentences, with how sure it is.");
    }

    private static async Task<Ok<FindingView>> FindingAsync(
        HttpContext context, string id, JobStore jobs, ChunkReader chunks, GraphLoader graphs)
    {
        var cancellation = context.RequestAborted;
        var job = await jobs.GetAsync(context.Owner(), id, cancellation);
        var result = ResultStore.Open(job, chunks, cancellation);
        if (ElementNames.NeedNetwork(result))
        {
            using var network = await graphs.BorrowAsync(job.Graph, cancellation, workingBytes: 4L * job.Graph.Nodes);
            return TypedResults.Ok(await FindingText.OfAsync(result, new ElementNames(network.Value)));
        }
        using var names = await graphs.BorrowNamesAsync(job.Graph, cancellation);
        return TypedResults.Ok(await FindingText.OfAsync(result, new ElementNames(names.Value)));
    }
}
