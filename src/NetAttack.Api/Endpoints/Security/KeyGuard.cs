using System.Net;
using System.Text;
using NetAttack.Api.Endpoints.Http;
using NetAttack.Api.Infrastructure.Settings;

namespace NetAttack.Api.Endpoints.Security;

/// <summary>Asks for an owner's key under /v1, and for the administrator's at the dashboard and the metrics.</summary>
internal sealed class KeyGuard(RequestDelegate next, AccessSettings access)
{
    private const string BearerChallenge = "Bearer realm=\"NetAttack\"";

    // A browser cannot send a bearer token, but it asks its user for a password.
    private static readonly string[] AdminChallenges = ["Basic realm=\"NetAttack administration\"", BearerChallenge];

    public Task InvokeAsync(HttpContext context)
    {
        var request = context.Request;
        if (request.Path.IsApi())
        {
            var owner = access.HasApiKeys ? access.OwnerOf(BearerKey(request)) : "";
            if (owner is null)
            {
                return Refuse(context, [BearerChallenge], "Send a valid API key, as 'Authorization: Bearer KEY'.");
            }
            context.SetOwner(owner);
        }
        else if (request.Path.IsAdministration() && !IsAdministrator(context))
        {
            return Refuse(context, AdminChallenges, access.AdminKey is null
                ? "This needs the administrator's key, and none is set. Set NetAttack__AdminKey."
                : "Send the administrator's key, as 'Authorization: Bearer KEY' or as the password of any user name.");
        }
        return next(context);
    }

    private bool IsAdministrator(HttpContext context)
    {
        if (access.AdminKey is { } adminKey)
            return adminKey.Matches(BearerKey(context.Request) ?? BasicPassword(context.Request));
        var isLocal = context.Connection.RemoteIpAddress is not { } client || IPAddress.IsLoopback(client);
        return isLocal && !access.HasApiKeys;
    }

    private static SecretKey? BearerKey(HttpRequest request) =>
        Credentials(request, "Bearer ") is { } key ? new SecretKey(key) : null;

    private static SecretKey? BasicPassword(HttpRequest request)
    {
        if (Credentials(request, "Basic ") is not { } encoded) return null;
        var decoded = new byte[encoded.Length];
        return Convert.TryFromBase64String(encoded, decoded, out var length)
            && Encoding.UTF8.GetString(decoded, 0, length).Split(':', 2) is [_, var password]
            ? new SecretKey(password)
            : null;
    }

    private static string? Credentials(HttpRequest request, string scheme) =>
        request.Headers.Authorization is [{ } header] && header.StartsWith(scheme, StringComparison.OrdinalIgnoreCase)
            ? header[scheme.Length..].Trim()
            : null;

    private static Task Refuse(HttpContext context, string[] challenges, string detail)
    {
        context.Response.Headers.WWWAuthenticate = challenges;
        return context.WriteProblemAsync(StatusCodes.Status401Unauthorized, "unauthorized", detail);
    }
}
