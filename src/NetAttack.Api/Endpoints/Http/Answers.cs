using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Core;
using NetAttack.Reports.Writers;

namespace NetAttack.Api.Endpoints.Http;

/// <summary>The answers that handlers write themselves.</summary>
internal static class Answers
{
    public const string CsvMediaType = "text/csv";

    public static Task WriteProblemAsync(this HttpContext context, int status, string code, string detail) =>
        context.WriteProblemAsync(new ProblemDocument(status, code, detail));

    public static Task WriteProblemAsync(this HttpContext context, ProblemDocument problem)
    {
        context.Response.StatusCode = problem.Status;
        return context.Response.WriteAsJsonAsync(problem, ApiJson.Options, ProblemDocument.MediaType);
    }

    public static Outlet JsonOutlet(this HttpContext context) => context.OutletFor("application/json");

    public static Outlet CsvOutlet(this HttpContext context, string fileName) =>
        context.FileOutlet($"{fileName}.csv", CsvMediaType);

    /// <param name="fileName">Never a user's text.</param>
    public static Outlet FileOutlet(this HttpContext context, string fileName, string mediaType)
    {
        context.Response.Headers.ContentDisposition = $"attachment; filename={fileName}";
        return context.OutletFor(mediaType);
    }

    private static Outlet OutletFor(this HttpContext context, string mediaType)
    {
        context.Response.ContentType = $"{mediaType}; charset=utf-8";
        return new Outlet(context.Response.Body, context.RequestAborted);
    }
}
