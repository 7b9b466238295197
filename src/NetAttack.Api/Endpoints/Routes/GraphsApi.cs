using Microsoft.AspNetCore.Http.HttpResults;
using NetAttack.Api.Endpoints.Http;
using NetAttack.Api.Endpoints.OpenApi;
using NetAttack.Api.Endpoints.Security;
using NetAttack.Api.Endpoints.Uploads;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Core.Networks;
using NetAttack.Core.Parameters;
using NetAttack.Core.Runtime;
using NetAttack.Formats;
using NetAttack.Jobs;
using NetAttack.Reports.Tables;
using NetAttack.Reports.Writers;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace NetAttack.Api.Endpoints.Routes;

internal static class GraphsApi
{
    private static readonly Parameter<string> Format =
        Parameter.Word("format", "It comes only as CSV.", example: "csv", choices: ["csv"]);

    public static void MapGraphs(this IEndpointRouteBuilder routes)
    {
        var graphs = routes.MapGroup("/graphs").WithTags("Graphs");
        graphs.MapGraphPosts(AddAsync,
            new("createGraph", "Store a graph", "Upload it once, and run many jobs on it by its id.", ForJob: false),
            ReadingParameters.All, Status413PayloadTooLarge);
        graphs.MapGet("", ListAsync)
            .Describe("listGraphs", "List graphs",
                "Newest first. Graphs that were sent with a job are among them.", PageRequest.Parameters);
        graphs.MapGet("/{id}", GetAsync)
            .Describe("getGraph", "Get a graph", "Its size, and how it was read.")
            .ProducesProblems(Status404NotFound);
        graphs.MapGet("/{id}/edges", EdgesAsync)
            .Describe("getEdges", "Get a graph's edges",
                "CSV with the header `source,target`, and `cost` if links have costs. Each edge once, streamed.",
                NetworkTables.EdgeDetails, NetworkTables.AsArcs, CsvAnswer.Escape, Format)
            .Produces<string>(Status200OK, Answers.CsvMediaType)
            .ProducesProblems(Status404NotFound);
        graphs.MapGet("/{id}/nodes", NodesAsync)
            .Describe(
                "getNodes",
                "Get a graph's nodes",
                "CSV with the header `id,cost,protected,x,y`, then `demand,supply` if the graph has either, streamed. "
                + "A missing position is empty, and an unlimited supply is `true`.",
                CsvAnswer.Escape,
                Format)
            .Produces<string>(Status200OK, Answers.CsvMediaType)
            .ProducesProblems(Status404NotFound);
        graphs.MapDelete("/{id}", DeleteAsync)
            .Describe("deleteGraph", "Delete a graph", "Refused while a job refers to it.")
            .ProducesProblems(Status404NotFound, Status409Conflict);
    }

    private static async Task<Created<GraphView>> AddAsync(HttpContext context, GraphIntake intake, GraphStore graphs)
    {
        var id = await intake.ReceiveAsync(context, context.ReadQuery(), takesGraphId: false, request =>
            Blocking.RunAsync(
                () => graphs.Add(context.Owner(), new NewGraph(request.Build()), context.RequestAborted)));
        var graph = await graphs.GetAsync(context.Owner(), $"{id}", context.RequestAborted);
        return TypedResults.Created($"{context.Request.PathBase}/v1/graphs/{id}", graphs.View(graph));
    }

    private static async Task<Ok<Page<GraphView>>> ListAsync(HttpContext context, GraphStore graphs) =>
        TypedResults.Ok(
            await graphs.ListAsync(context.Owner(), PageRequest.From(context.ReadQuery()), context.RequestAborted));

    private static async Task<Ok<GraphView>> GetAsync(HttpContext context, string id, GraphStore graphs) =>
        TypedResults.Ok(graphs.View(await graphs.GetAsync(context.Owner(), id, context.RequestAborted)));

    private static async Task EdgesAsync(HttpContext context, string id, GraphStore graphs, GraphLoader loader)
    {
        var given = context.ReadQuery();
        var details = given.Get(NetworkTables.EdgeDetails);
        var directed = given.Get(NetworkTables.AsArcs);
        if (directed) Direction.Require(await graphs.GetAsync(context.Owner(), id, context.RequestAborted));
        await CsvAsync(context, id, graphs, loader, "edges", (network, outlet, escape) =>
            NetworkTables.WriteEdgesAsync(network.Viewed(directed), outlet, escape, details));
    }

    private static Task NodesAsync(HttpContext context, string id, GraphStore graphs, GraphLoader loader) =>
        CsvAsync(context, id, graphs, loader, "nodes", NetworkTables.WriteNodesAsync);

    private static async Task CsvAsync(
        HttpContext context,
        string id,
        GraphStore graphs,
        GraphLoader loader,
        string fileName,
        Func<Network, Outlet, bool, Task> write)
    {
        var escape = context.ReadQuery().Get(CsvAnswer.Escape);
        var graph = await graphs.GetAsync(context.Owner(), id, context.RequestAborted);
        using var network = await loader.BorrowAsync(graph, context.RequestAborted);
        await write(network.Value, context.CsvOutlet(fileName), escape);
    }

    private static async Task<NoContent> DeleteAsync(HttpContext context, string id, GraphStore graphs)
    {
        await graphs.DeleteAsync((await graphs.GetAsync(context.Owner(), id, context.RequestAborted)).Id);
        return TypedResults.NoContent();
    }
}
