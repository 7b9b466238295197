using System.Globalization;
using Microsoft.AspNetCore.Connections;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Infrastructure.Memory;
using NetAttack.Api.Storage.Database;
using NetAttack.Core;

namespace NetAttack.Api.Endpoints.Http;

/// <summary>Turns every exception, and every error status that has no body, into a problem document.</summary>
internal sealed partial class ProblemMiddleware(
    RequestDelegate next, DiskReserve reserve, MemoryBudget budget, ILogger<ProblemMiddleware> logger)
{
    private const int RetryAfterSeconds = 5;

    private static readonly TimeSpan WaitForReserve = TimeSpan.FromSeconds(5);

    public async Task InvokeAsync(HttpContext context)
    {
        try
        {
            await InvokeDespiteFullDiskAsync(context);
            if (!context.Response.HasStarted && ForBareStatus(context) is { } problem)
            {
                await context.WriteProblemAsync(problem);
            }
        }
        catch (Exception exception)
            when (context.RequestAborted.IsCancellationRequested || exception is ConnectionResetException)
        {
            context.Abort();
        }
        catch (Exception exception)
        {
            await AnswerAsync(context, ForException(exception, context.Request));
        }
    }

    private static bool CanRepeat(HttpContext context) => !context.Response.HasStarted
        && (HttpMethods.IsGet(context.Request.Method) || HttpMethods.IsDelete(context.Request.Method));

    // A read or a deletion that is the first to meet a full disk is run again once the reserve has been freed.
    private async Task InvokeDespiteFullDiskAsync(HttpContext context)
    {
        try
        {
            await next(context);
        }
        catch (Exception exception) when (Outage.IsDiskFull(exception) && CanRepeat(context))
        {
            await reserve.Observe(exception).WaitAsync(WaitForReserve)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await next(context);
        }
    }

    private static async Task AnswerAsync(HttpContext context, ProblemDocument problem)
    {
        var response = context.Response;
        if (response.HasStarted)
        {
            // Breaking the connection is the only way left to tell the client that the body is not whole.
            context.Abort();
            return;
        }
        response.Headers.Remove("Content-Disposition");
        response.Headers.Remove("Location");
        if (problem.Status is StatusCodes.Status429TooManyRequests or StatusCodes.Status503ServiceUnavailable)
            response.Headers.RetryAfter = RetryAfterSeconds.ToString(CultureInfo.InvariantCulture);
        await context.WriteProblemAsync(problem);
    }

    private static ProblemDocument? ForBareStatus(HttpContext context) => context.Response.StatusCode switch
    {
        < StatusCodes.Status400BadRequest => null,
        StatusCodes.Status404NotFound and var status =>
            new(status, "route_not_found", "No such route. /openapi.yaml lists them."),
        StatusCodes.Status405MethodNotAllowed and var status =>
            new(status, "method_not_allowed", $"This route takes only: {context.Response.Headers.Allow}."),
        var status => new(status, "bad_request", "The request was refused. /openapi.yaml describes each route."),
    };

    private ProblemDocument ForException(Exception exception, HttpRequest request)
    {
        switch (exception)
        {
            case ApiException refusal:
                return new(refusal.Status, refusal.Code, refusal.Message);
            case InputException input:
                return ProblemDocument.Of(input);
            case BadHttpRequestException broken:
                return new(broken.StatusCode, "bad_request", $"The request did not arrive whole: {broken.Message}");
            // A stored graph fitted once, and an upload may well fit once the other work is done.
            case OutOfMemoryException when HttpMethods.IsGet(request.Method) || budget.Taken > 0:
                return new(
                    StatusCodes.Status429TooManyRequests,
                    "memory_busy",
                    "The service ran out of memory, which other work is using. Try again later.");
            case OutOfMemoryException:
                return new(StatusCodes.Status413PayloadTooLarge, "not_enough_memory",
                    "The service ran out of memory for this request. Send a smaller graph, "
                    + "or give the service more memory.");
            case var _ when Outage.Caused(exception):
                LogOutage(Outage.Reason(exception));
                _ = reserve.Observe(exception);
                return ForException(Outage.ForClient(exception, reserve.WasFullRecently), request);
            default:
                LogFault(exception);
                return new(StatusCodes.Status500InternalServerError, "internal_error",
                    "The service failed. Its log has the cause.");
        }
    }

    [LoggerMessage(LogLevel.Warning, "A request found the database away: {Reason}")]
    private partial void LogOutage(string reason);

    [LoggerMessage(LogLevel.Error, "A request failed")]
    private partial void LogFault(Exception exception);
}
