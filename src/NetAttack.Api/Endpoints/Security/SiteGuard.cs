using System.Net;
using NetAttack.Api.Endpoints.Http;
using NetAttack.Api.Infrastructure.Settings;

namespace NetAttack.Api.Endpoints.Security;

/// <summary>Keeps a page on another site from using the service through its visitor's browser.</summary>
internal sealed class SiteGuard(RequestDelegate next, AccessSettings access, ListenAddresses addresses)
{
    private readonly bool isPublic = addresses.Public is not null;

    public Task InvokeAsync(HttpContext context)
    {
        if (!IsKnownHost(context.Request))
        {
            return context.WriteProblemAsync(StatusCodes.Status403Forbidden, "unknown_host",
                "The Host header is not a name of this service. If it should be, add it to NetAttack__AllowedHosts.");
        }
        if (IsCrossSite(context.Request))
        {
            return context.WriteProblemAsync(StatusCodes.Status403Forbidden, "cross_site_request",
                "A page on another site made this request. To allow that site, add it to NetAttack__CorsOrigins.");
        }
        return next(context);
    }

    // Another site can point a name of its own at this machine (DNS rebinding), but it cannot do that with an address.
    private bool IsKnownHost(HttpRequest request)
    {
        var host = request.Host.Host;
        var port = request.Host.Port ?? (request.IsHttps ? 443 : 80);
        return host.Length == 0 // HTTP/1.0, as some load balancers' probes are; never a browser
            || ListenAddresses.IsLoopback(host)
            || (isPublic && IPAddress.TryParse(host, out _))
            || addresses.Hosts.Contains(host, StringComparer.OrdinalIgnoreCase)
            || access.AllowedHosts.Any(pattern => pattern.Matches(host, port));
    }

    private bool IsCrossSite(HttpRequest request)
    {
        // No page can forge this, and it holds behind a proxy that passes on a Host without its port.
        string? site = request.Headers["Sec-Fetch-Site"];
        if (site == "same-origin") return false;

        string? origin = request.Headers.Origin;
        if (origin is not null) return !IsOwnOrigin(origin, request) && !access.AllowsOrigin(origin);

        // Images, scripts and links send no Origin. "same-site" includes another port of this machine.
        return site is not (null or "none") && !IsLinkToOpenPage(request);
    }

    // Either scheme will do, because a proxy may have ended the TLS.
    private static bool IsOwnOrigin(string origin, HttpRequest request) =>
        origin.Equals($"http://{request.Host}", StringComparison.OrdinalIgnoreCase)
        || origin.Equals($"https://{request.Host}", StringComparison.OrdinalIgnoreCase);

    private static bool IsLinkToOpenPage(HttpRequest request) =>
        HttpMethods.IsGet(request.Method) && request.Headers["Sec-Fetch-Mode"] == "navigate"
        && !request.Path.IsApi() && !request.Path.IsAdministration();
}
