using System.Security.Cryptography;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Net.Http.Headers;

namespace NetAttack.Api.Endpoints.Web;

/// <summary>Serves the files that Web.targets embeds in this assembly.</summary>
internal static class WebPage
{
    private const string ResourceRoot = "wwwroot";

    private const string ContentSecurityPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private static readonly FileExtensionContentTypeProvider ContentTypes = new();

    public static void MapWebPage(this IEndpointRouteBuilder app)
    {
        foreach (var resource in typeof(WebPage).Assembly.GetManifestResourceNames())
        {
            // A build on Windows writes its own separator into the names.
            var name = resource.Replace('\\', '/');
            if (!name.StartsWith(ResourceRoot + "/", StringComparison.Ordinal)) continue;
            if (!ContentTypes.TryGetContentType(name, out var contentType)) continue;

            var path = name[ResourceRoot.Length..];
            app.MapGet(path == "/index.html" ? "/" : path, Serve(resource, contentType)).ExcludeFromDescription();
        }
    }

    private static RequestDelegate Serve(string resource, string contentType)
    {
        using var stream = typeof(WebPage).Assembly.GetManifestResourceStream(resource)!;
        var content = new byte[stream.Length];
        stream.ReadExactly(content);
        var tag = new EntityTagHeaderValue($"\"{Convert.ToHexStringLower(SHA256.HashData(content), 0, 16)}\"");

        return context =>
        {
            var headers = context.Response.Headers;
            headers.ContentSecurityPolicy = ContentSecurityPolicy;
            headers.XContentTypeOptions = "nosniff";
            // Always revalidated, so that an upgrade never mixes old modules with new.
            headers.CacheControl = "no-cache";
            return TypedResults.Bytes(content, $"{contentType}; charset=utf-8", entityTag: tag).ExecuteAsync(context);
        };
    }
}
