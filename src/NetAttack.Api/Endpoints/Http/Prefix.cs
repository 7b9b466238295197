namespace NetAttack.Api.Endpoints.Http;

internal static class Prefix
{
    /// <summary>
    /// Serves everything under a prefix, whether or not the proxy has stripped it. It goes before the guards.
    /// </summary>
    public static void UsePrefix(this IApplicationBuilder app, string prefix)
    {
        if (prefix.Length == 0) return;
        app.Use((context, next) =>
        {
            var request = context.Request;
            request.PathBase = prefix;
            if (!request.Path.StartsWithSegments(prefix, out var rest)) return next(context);
            request.Path = rest;
            if (rest.HasValue) return next(context);

            // The page's links are relative, so its address must end in a slash.
            context.Response.Redirect($"{prefix}/{request.QueryString}");
            return Task.CompletedTask;
        });
    }
}
