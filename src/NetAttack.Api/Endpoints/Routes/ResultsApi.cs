using NetAttack.Api.Endpoints.Http;
using NetAttack.Api.Endpoints.OpenApi;
using NetAttack.Api.Endpoints.Security;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Api.Storage.Jobs;
using NetAttack.Api.Storage.Results;
using NetAttack.Core.Networks;
using NetAttack.Core.Parameters;
using NetAttack.Reports.Findings;
using NetAttack.Reports.Tables;
using NetAttack.Reports.Writers;
using NetAttack.Results;
using NetAttack.Solvers.Analysis;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace NetAttack.Api.Endpoints.Routes;

internal static class ResultsApi
{
    private const string SvgMediaType = "image/svg+xml";
    private const int MostPlotPoints = 100_000;

    private static readonly Parameter<string> Search = Parameter.Text(
        "search",
        "Only targets with an id that contains this, in any letter case: a node's, or a link's own or its ends'. "
        + "`total` then counts the matches.",
        example: "hub");

    private static readonly Parameter<CurveFormat> Curve =
        Parameter.Choice<CurveFormat>("format", "`svg` is a plot of g against t.", CurveFormat.Svg, CurveFormat.Json);

    private static readonly Parameter<long> Points = Parameter.Whole(
        "points",
        Thinning.FewestPoints,
        long.MaxValue,
        "Thin it to at most this many steps, keeping both ends and both sides of the largest single drop.",
        example: 200);

    private static readonly Parameter<long> From =
        Parameter.Whole("from", 0, long.MaxValue, "The first step.", example: 100, defaultValue: 0);

    private static readonly Parameter<long> To =
        Parameter.Whole("to", 0, long.MaxValue, "The last step, if before the end.", example: 300);

    private enum CurveFormat { Json, Csv, Svg }

    public static void MapResults(this IEndpointRouteBuilder routes)
    {
        var job = routes.MapGroup("/jobs/{id}")
            .WithTags("Results")
            .ProducesProblems(Status404NotFound, Status409Conflict);
        job.MapGet("/result", ResultAsync)
            .Describe("getResult", "Get the whole result",
                "Streamed. Like every part of a result, it is refused unless the job succeeded.")
            .Produces<ResultView>();
        job.MapGet("/targets", TargetsAsync)
            .Describe("getTargets", "Get the targets", "In removal order.", [.. TablePage.Parameters, Search])
            .Produces<Slice<TargetRow>>(Status200OK, "application/json", Answers.CsvMediaType);
        job.MapGet("/links", LinksAsync)
            .Describe(
                "getLinks",
                "Get the links to cut",
                "In removal order, for `remove=links`.",
                [.. TablePage.Parameters, Search])
            .Produces<Slice<LinkRow>>(Status200OK, "application/json", Answers.CsvMediaType);
        job.MapGet("/alternatives", AlternativesAsync)
            .Describe(
                "getAlternatives",
                "Get the worst combinations",
                "Worst first, for a job with `alternatives`. Every member of a set adds harm.",
                TablePage.Parameters)
            .Produces<AlternativeList>(Status200OK, "application/json", Answers.CsvMediaType);
        job.MapGet("/trajectory", TrajectoryAsync)
            .Describe("getTrajectory", "Get the trajectory", "The state of the graph after each removal.",
                Points, From, To, Curve, CsvAnswer.Escape)
            .Produces<TrajectoryView>(Status200OK, "application/json", Answers.CsvMediaType, SvgMediaType);
        job.MapGet("/components", ComponentsAsync)
            .Describe(
                "getComponents", "Get the pieces", "Which piece each remaining node ends in.", TablePage.Parameters)
            .Produces<Slice<ComponentRow>>(Status200OK, "application/json", Answers.CsvMediaType);
    }

    private static async Task ResultAsync(HttpContext context, string id, GraphLoader graphs)
    {
        var (result, graph) = await OpenAsync(context, id);
        await ResultDocument.WriteAsync(
            result, use => WithNamesAsync(context, graphs, result, graph, use), context.JsonOutlet());
    }

    private static Task TargetsAsync(HttpContext context, string id, GraphLoader graphs) =>
        TableAsync(context, id, graphs, "targets", (result, names, given) =>
            new TargetTable(result, names.Nodes, given.OrNull(Search)));

    private static Task LinksAsync(HttpContext context, string id, GraphLoader graphs) =>
        TableAsync(
            context, id, graphs, "links", (result, names, given) => new LinkTable(result, names, given.OrNull(Search)));

    private static async Task AlternativesAsync(HttpContext context, string id, GraphLoader graphs)
    {
        var page = TablePage.From(context.ReadQuery());
        var (result, graph) = await OpenAsync(context, id);
        if (result.Options.Alternatives is null)
        {
            throw ApiException.Conflict("no_alternatives",
                "The job did not ask for alternatives. Send 'alternatives' with objective=supply and a budget.");
        }
        await WithNamesAsync(context, graphs, result, graph, async names =>
        {
            var table = new AlternativeTable(result, names);
            if (page.IsCsv) await table.WriteCsvAsync(context.CsvOutlet("alternatives"), page.Escape);
            else await context.Response.WriteAsJsonAsync(await table.PageAsync(page.Offset, page.Limit));
        });
    }

    private static async Task ComponentsAsync(HttpContext context, string id, GraphLoader graphs)
    {
        var arguments = context.ReadQuery();
        var (result, graph) = await OpenAsync(context, id);
        if (result.LacksPieces)
        {
            using var network = await graphs.BorrowAsync(
                graph, context.RequestAborted, LatePieces.WorkingBytes(graph));
            await AnswerAsync(await LatePieces.FindAsync(result, network.Value.Graph), network.Value.Names);
        }
        else
        {
            using var names = await graphs.BorrowNamesAsync(graph, context.RequestAborted);
            await AnswerAsync(result, names.Value);
        }

        Task AnswerAsync(JobResult pieces, NodeNames names) =>
            TablePage.From(arguments).AnswerAsync(context, "components", new ComponentTable(pieces, names));
    }

    private static async Task TableAsync<T>(
        HttpContext context,
        string id,
        GraphLoader graphs,
        string fileName,
        Func<JobResult, ElementNames, Arguments, ITable<T>> table)
    {
        var arguments = context.ReadQuery();
        var (result, graph) = await OpenAsync(context, id);
        await WithNamesAsync(context, graphs, result, graph, names =>
            TablePage.From(arguments).AnswerAsync(context, fileName, table(result, names, arguments)));
    }

    /// <summary>Lends the names of a result's targets. Only links' own names take the whole network.</summary>
    public static async Task WithNamesAsync(
        HttpContext context, GraphLoader graphs, JobResult result, StoredGraph graph, Func<ElementNames, Task> use)
    {
        if (ElementNames.NeedNetwork(result))
        {
            using var network = await graphs.BorrowAsync(graph, context.RequestAborted, workingBytes: 4L * graph.Nodes);
            await use(new ElementNames(network.Value));
            return;
        }
        using var names = await graphs.BorrowNamesAsync(graph, context.RequestAborted);
        await use(new ElementNames(names.Value));
    }

    private static async Task TrajectoryAsync(HttpContext context, string id)
    {
        var arguments = context.ReadQuery();
        var (result, _) = await OpenAsync(context, id);
        var from = arguments.Get(From);
        var to = Math.Min(arguments.ValueOrNull(To) ?? long.MaxValue, result.TargetCount);
        if (from > to) throw From.Invalid($"{from}", $"at most the last step, {to}");

        var format = arguments.Get(Curve);
        var points = arguments.ValueOrNull(Points);
        if (format == CurveFormat.Svg) points = Math.Min(points ?? TrajectorySteps.PlotPoints, MostPlotPoints);
        var steps = await TrajectorySteps.SelectAsync(result, (int)from, (int)to, points);
        switch (format)
        {
            case CurveFormat.Csv:
                await steps.WriteCsvAsync(context.CsvOutlet("trajectory"));
                break;
            case CurveFormat.Svg:
                await TypedResults.Text(await steps.PlotAsync(), $"{SvgMediaType}; charset=utf-8")
                    .ExecuteAsync(context);
                break;
            default:
                using (var json = new JsonAnswer(context.JsonOutlet()))
                {
                    await steps.WriteJsonAsync(json);
                    await json.SendAsync();
                }
                break;
        }
    }

    public static async Task<(JobResult Result, StoredGraph Graph)> OpenAsync(HttpContext context, string id)
    {
        var services = context.RequestServices;
        var job = await services.GetRequiredService<JobStore>().GetAsync(context.Owner(), id, context.RequestAborted);
        var chunks = services.GetRequiredService<ChunkReader>();
        return (ResultStore.Open(job, chunks, context.RequestAborted), job.Graph);
    }
}
