namespace NetAttack.Api.Endpoints.Http;

internal static class HeadRequests
{
    /// <summary>Goes before routing. Kestrel still knows the request for a HEAD, and drops the body.</summary>
    public static Task AnswerAsGet(HttpContext context, RequestDelegate next)
    {
        if (HttpMethods.IsHead(context.Request.Method)) context.Request.Method = HttpMethods.Get;
        return next(context);
    }
}
