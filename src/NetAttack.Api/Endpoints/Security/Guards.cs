using Microsoft.Net.Http.Headers;
using NetAttack.Api.Infrastructure.Settings;

namespace NetAttack.Api.Endpoints.Security;

/// <summary>What a request passes before it reaches a route.</summary>
internal static class Guards
{
    private const string OwnerItem = "NetAttack.Owner";

    public static IServiceCollection AddGuards(this IServiceCollection services, AccessSettings access) =>
        services.AddSingleton(access).AddSingleton<RateGuard>().AddCors(cors => cors.AddDefaultPolicy(policy => policy
            .SetIsOriginAllowed(access.AllowsOrigin)
            .AllowAnyMethod()
            .AllowAnyHeader()
            .WithExposedHeaders(HeaderNames.Location, HeaderNames.RetryAfter, HeaderNames.ContentDisposition)
            .SetPreflightMaxAge(TimeSpan.FromMinutes(10))));

    public static void UseGuards(this IApplicationBuilder app)
    {
        app.Use(AddSecurityHeaders);
        app.UseMiddleware<SiteGuard>();
        // Before the keys: a preflight carries none, and an allowed page should be able to read a 401.
        app.UseCors();
        app.UseMiddleware<KeyGuard>();
        app.UseMiddleware<RateGuard>();
    }

    /// <summary>Whose key the request carried; empty where the service has no keys.</summary>
    public static string Owner(this HttpContext context) =>
        (string?)context.Items[OwnerItem]
            ?? throw new InvalidOperationException("Only a request under /v1 has an owner.");

    public static void SetOwner(this HttpContext context, string owner) => context.Items[OwnerItem] = owner;

    // Added as the answer starts, so that they survive an error handler that clears it.
    private static Task AddSecurityHeaders(HttpContext context, RequestDelegate next)
    {
        context.Response.OnStarting(() =>
        {
            var headers = context.Response.Headers;
            headers.XContentTypeOptions = "nosniff";
            headers.XFrameOptions = "DENY";
            headers.TryAdd("Referrer-Policy", "same-origin");
            if (context.Request.Path.IsApi())
            {
                headers.TryAdd(HeaderNames.ContentSecurityPolicy, "default-src 'none'; style-src 'unsafe-inline'");
                headers.TryAdd(HeaderNames.CacheControl, "no-store");
            }
            return Task.CompletedTask;
        });
        return next(context);
    }
}
