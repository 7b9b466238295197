using NetAttack.Api.Endpoints.Http;
using NetAttack.Api.Endpoints.OpenApi;
using NetAttack.Api.Endpoints.Security;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Core.Networks;
using NetAttack.Core.Runtime;
using NetAttack.Reports.Tables;
using static Microsoft.AspNetCore.Http.StatusCodes;
using static NetAttack.Reports.Tables.NetworkTables;

namespace NetAttack.Api.Endpoints.Routes;

/// <summary>A graph's single points of failure. They take linear time, so they need no job.</summary>
internal static class WeakPointsApi
{
    // The search's arrays, and its list.
    private const long WorkingBytesPerNode = 64;

    public static void MapWeakPoints(this IEndpointRouteBuilder routes)
    {
        var graph = routes.MapGroup("/graphs/{id}").WithTags("Graphs").ProducesProblems(Status404NotFound);
        graph.MapGet(
            "/weak-nodes", (HttpContext context, string id) => AnswerAsync(context, id, "weak-nodes", WeakNodeTable))
            .Describe(
                "getWeakNodes",
                "Get the weak nodes",
                "Each node whose loss alone splits its component, worst first.",
                TablePage.Parameters)
            .Produces<Slice<WeakNodeRow>>(Status200OK, "application/json", Answers.CsvMediaType);
        graph.MapGet(
            "/weak-links", (HttpContext context, string id) => AnswerAsync(context, id, "weak-links", WeakLinkTable))
            .Describe(
                "getWeakLinks",
                "Get the weak links",
                "Each link whose loss alone splits its component, worst first.",
                TablePage.Parameters)
            .Produces<Slice<WeakLinkRow>>(Status200OK, "application/json", Answers.CsvMediaType);
    }

    private static async Task AnswerAsync<T>(
        HttpContext context, string id, string fileName, Func<Network, RunContext, ITable<T>> find)
    {
        var page = TablePage.From(context.ReadQuery());
        var services = context.RequestServices;
        var cancellation = context.RequestAborted;
        var graph = await services.GetRequiredService<GraphStore>().GetAsync(context.Owner(), id, cancellation);

        // The file's name says which question is asked, so all who ask it of this graph share one table.
        using var table = await services.GetRequiredService<GraphLoader>().BorrowAnalysisAsync(
            graph,
            question: fileName,
            WorkingBytesPerNode * graph.Nodes,
            (network, abandoned) => find(network, RunContext.Default with { Cancellation = abandoned }),
            cancellation);
        await page.AnswerAsync(context, fileName, table.Value);
    }
}
