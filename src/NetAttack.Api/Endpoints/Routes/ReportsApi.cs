using NetAttack.Api.Endpoints.Http;
using NetAttack.Api.Endpoints.OpenApi;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Reports.Documents;
using NetAttack.Reports.Findings;
using NetAttack.Reports.Maps;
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
            .Describe("getFinding", "Get the finding", "The result in plain sentences, with how sure it is.")
            .Produces<FindingView>();
        job.MapGet("/geojson", GeoJsonAsync)
            .Describe(
                "getGeoJson",
                "Get the result for a GIS",
                "Every node and link as a GeoJSON feature, with its state. The graph must have positions.")
            .Produces<object>(Status200OK, GeoJsonResult.MediaType)
            .ProducesProblems(Status400BadRequest);
        job.MapGet("/report", ReportAsync)
            .Describe(
                "getReport",
                "Get a report",
                "One self-contained page, with the finding, how sure it is, the map and the list.")
            .Produces<string>(Status200OK, HtmlReport.MediaType);
    }

    private static async Task FindingAsync(HttpContext context, string id, GraphLoader graphs)
    {
        var (result, graph) = await ResultsApi.OpenAsync(context, id);
        await ResultsApi.WithNamesAsync(context, graphs, result, graph, async names =>
            await TypedResults.Ok(await FindingText.OfAsync(result, names)).ExecuteAsync(context));
    }

    private static async Task GeoJsonAsync(HttpContext context, string id, GraphLoader graphs)
    {
        var (result, graph) = await ResultsApi.OpenAsync(context, id);
        GeoJsonResult.Check(graph);
        using var network = await graphs.BorrowAsync(graph, context.RequestAborted, DamageMap.WorkingBytes(graph));
        var map = await DamageMap.OfAsync(result, network.Value);
        await GeoJsonResult.WriteAsync(result, map, context.FileOutlet("result.geojson", GeoJsonResult.MediaType));
    }

    private static async Task ReportAsync(HttpContext context, string id, GraphLoader graphs)
    {
        var (result, graph) = await ResultsApi.OpenAsync(context, id);
        var workingBytes = DamageMap.WorkingBytes(graph) + MapDrawing.WorkingBytes(graph);
        using var network = await graphs.BorrowAsync(graph, context.RequestAborted, workingBytes);
        var map = await DamageMap.OfAsync(result, network.Value);
        context.Response.Headers.ContentSecurityPolicy = $"{HtmlReport.ContentSecurityPolicy}; sandbox";
        await HtmlReport.WriteAsync(result, map, context.FileOutlet("report.html", HtmlReport.MediaType));
    }
}
