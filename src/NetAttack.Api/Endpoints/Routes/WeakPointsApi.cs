using System.Text.Json;
using NetAttack.Api.Endpoints.Http;
using NetAttack.Api.Endpoints.OpenApi;
using NetAttack.Api.Endpoints.Security;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Core.Networks;
using NetAttack.Core.Parameters;
using NetAttack.Core.Runtime;
using NetAttack.Jobs;
using NetAttack.Reports.Tables;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace NetAttack.Api.Endpoints.Routes;

/// <summary>A graph's single points of failure. They take linear time, so they need no job.</summary>
internal static class WeakPointsApi
{
    // The search's arrays, and its list.
    private const long WorkingBytesPerNode = 96;

    // What pricing the losses by supply takes besides.
    private const long SupplyBytesPerNode = 160;
    private const long SupplyBytesPerEdge = 40;

    // What following direction takes besides: the reversed arcs, and the dominator and loop nesting trees of both ways.
    private const long DirectedBytesPerNode = 160;
    private const long DirectedBytesPerArc = 40;

    private static readonly Parameter[] Parameters = [.. TablePage.Parameters, .. WeakPointQuery.Parameters];

    public static void MapWeakPoints(this IEndpointRouteBuilder routes)
    {
        var graph = routes.MapGroup("/graphs/{id}").WithTags("Graphs").ProducesProblems(Status404NotFound);
        graph.MapGet("/weak-nodes", NodesAsync)
            .Describe(
                "getWeakNodes",
                "Get the weak nodes",
                "Each node whose loss alone splits its component, or adds unserved demand, worst first.",
                Parameters)
            .Produces<Slice<WeakNodeRow>>(Status200OK, "application/json", Answers.CsvMediaType);
        graph.MapGet("/weak-links", LinksAsync)
            .Describe(
                "getWeakLinks",
                "Get the weak links",
                "Each link of one circuit whose loss alone splits its component, or adds unserved demand, worst first.",
                Parameters)
            .Produces<Slice<WeakLinkRow>>(Status200OK, "application/json", Answers.CsvMediaType);
    }

    private static Task NodesAsync(HttpContext context, string id) =>
        AnswerAsync(context, id, "weak-nodes", WeakPointTables.OfNodes);

    private static Task LinksAsync(HttpContext context, string id) =>
        AnswerAsync(context, id, "weak-links", WeakPointTables.OfLinks);

    private static async Task AnswerAsync<T>(
        HttpContext context, string id, string fileName, Func<Network, bool, RunContext, ITable<T>> find)
    {
        var given = context.ReadQuery();
        var query = new WeakPointQuery(given);
        var services = context.RequestServices;
        var cancellation = context.RequestAborted;
        var graph = await services.GetRequiredService<GraphStore>().GetAsync(context.Owner(), id, cancellation);
        if (query.IsDirected) Direction.Require(graph);
        var links = graph.LinkCount(query.IsDirected);
        var workingBytes = WorkingBytesPerNode * graph.Nodes;
        if (query.BySupply) workingBytes += (SupplyBytesPerNode * graph.Nodes) + (SupplyBytesPerEdge * links);
        if (query.IsDirected) workingBytes += (DirectedBytesPerNode * graph.Nodes) + (DirectedBytesPerArc * links);

        // All who ask the same question of this graph share one table.
        var sources = JsonSerializer.Serialize(given.OrNull(JobParameters.SourceList));
        var question = (fileName, query.BySupply, query.IsDirected, sources);
        using var table = await services.GetRequiredService<GraphLoader>().BorrowAnalysisAsync(
            graph, question, workingBytes, Analyse, cancellation);
        await TablePage.From(given).AnswerAsync(context, fileName, table.Value);

        ITable<T> Analyse(Network network, CancellationToken abandoned)
        {
            var run = RunContext.Default with { Cancellation = abandoned };
            return find(query.Apply(network, graph), query.BySupply, run);
        }
    }
}
