using Microsoft.AspNetCore.Http.HttpResults;
using NetAttack.Api.Doors.Http;
using NetAttack.Api.Doors.OpenApi;
using NetAttack.Api.Doors.Security;
using NetAttack.Api.Doors.Uploads;
using NetAttack.Api.Reports.Writers;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Core.Networks;
using NetAttack.Core.Parameters;
using NetAttack.Core.Runtime;
using NetAttack.Formats;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace NetAttack.Api.Doors.Routes;

internal static class GraphsApi
{
    private static readonly Parameter<string> Format =
        Parameter.Word("format", "Edges come only as CSV.", example: "csv", choices: ["csv"]);

    public static void MapGraphs(this IEndpointRouteBuilder routes)
    {
        var graphs = routes.MapGroup("/graphs").WithTags("Graphs");
        graphs.MapPost("", AddAsync)
            .Describe("createGraph", "Store a graph", "Upload it once, and run many jobs on it by its id.", ReadingParameters.All)
            .WithMetadata(new GraphBody(ForJob: false))
            .ProducesProblems(Status413PayloadTooLarge);
        graphs.MapGet("", ListAsync)
            .Describe("listGraphs", "List graphs",
                "Newest first. Graphs that were sent with a job are among them.", PageRequest.Parameters);
        graphs.MapGet("/{id}", GetAsync)
            .Describe("getGraph", "Get a graph", "Its size, and how it was read.")
            .ProducesProblems(Status404NotFound);
        graphs.MapGet("/{id}/edges", EdgesAsync)
            .Describe("getEdges", "Get a graph's edges",
                "CSV with the header `source,target`, each edge once. Streamed.", CsvAnswer.Escape, Format)
            .Produces<string>(Status200OK, Answers.CsvMediaType)
            .ProducesProblems(Status404NotFound);
        graphs.MapDelete("/{id}", DeleteAsync)
            .Describe("deleteGraph", "Delete a graph", "Refused while a job refers to it.")
            .ProducesProblems(Status404NotFound, Status409Conflict);
    }

    private static async Task<Created<GraphView>> AddAsync(HttpContext context, GraphIntake intake, GraphStore graphs)
    {
        var id = await intake.ReceiveAsync(context, context.ReadQuery(), takesGraphId: false, request =>
            Blocking.RunAsync(() => graphs.Add(context.Owner(), request.Build(), context.RequestAborted)));
        var graph = await graphs.GetAsync(context.Owner(), $"{id}", context.RequestAborted);
        return TypedResults.Created($"/v1/graphs/{id}", graphs.View(graph));
    }

    private static async Task<Ok<Page<GraphView>>> ListAsync(HttpContext context, GraphStore graphs) =>
        TypedResults.Ok(await graphs.ListAsync(context.Owner(), PageRequest.From(context.ReadQuery()), context.RequestAborted));

    private static async Task<Ok<GraphView>> GetAsync(HttpContext context, string id, GraphStore graphs) =>
        TypedResults.Ok(graphs.View(await graphs.GetAsync(context.Owner(), id, context.RequestAborted)));

    private static async Task EdgesAsync(HttpContext context, string id, GraphStore graphs, GraphLoader loader)
    {
        var escape = context.ReadQuery().Get(CsvAnswer.Escape);
        var graph = await graphs.GetAsync(context.Owner(), id, context.RequestAborted);
        using var network = await loader.BorrowAsync(graph, context.RequestAborted);
        await WriteEdgesAsync(network.Value, new CsvAnswer(context.CsvOutlet("edges"), "source,target", escape));
    }

    private static async Task<NoContent> DeleteAsync(HttpContext context, string id, GraphStore graphs)
    {
        await graphs.DeleteAsync((await graphs.GetAsync(context.Owner(), id, context.RequestAborted)).Id);
        return TypedResults.NoContent();
    }

    private static async Task WriteEdgesAsync(Network network, CsvAnswer csv)
    {
        var (graph, names) = (network.Graph, network.Names);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            for (var at = graph.Offsets[node]; at < graph.Offsets[node + 1]; at++)
            {
                if (graph.Adjacency[at] > node) await csv.Node(names, node).Node(names, graph.Adjacency[at]).EndRowAsync();
            }
        }
        await csv.SendAsync();
    }
}
