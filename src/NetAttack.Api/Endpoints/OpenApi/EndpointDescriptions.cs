using NetAttack.Api.Endpoints.Http;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Core.Parameters;

namespace NetAttack.Api.Endpoints.OpenApi;

internal enum BodyKind { Json, File, Form }

/// <summary>Endpoint metadata: the route takes a graph in its body.</summary>
/// <param name="Kind">The one that is described. Every such route takes all three.</param>
internal sealed record GraphBody(BodyKind Kind, bool ForJob);

internal sealed record GraphPost(string Name, string Summary, string Description, bool ForJob);

internal static class EndpointDescriptions
{
    /// <summary>Names a route, and declares the parameters that its query may have.</summary>
    public static RouteHandlerBuilder Describe(
        this RouteHandlerBuilder route, string name, string summary, string description, params Parameter[] parameters)
    {
        route.WithName(name)
            .WithSummary(summary)
            .WithDescription(description)
            .WithMetadata(new RouteParameters(parameters));
        return parameters.Length == 0 ? route : route.ProducesProblems(StatusCodes.Status400BadRequest);
    }

    /// <summary>
    /// Maps one handler under a path for each kind of body, because a generated client can send only one kind to a
    /// route.
    /// </summary>
    public static void MapGraphPosts(
        this RouteGroupBuilder group, Delegate handler, GraphPost post, Parameter[] parameters, params int[] problems)
    {
        const string anyBody =
            " This route also takes the file itself under any Content-Type, or a form: the content decides.";
        (BodyKind Kind, string Path, string Name, string Source)[] routes =
        [
            (BodyKind.Json, "", "", ""),
            (BodyKind.File, "/file", "FromFile", " from a file"),
            (BodyKind.Form, "/form", "FromForm", " from a file and a table of nodes"),
        ];
        foreach (var (kind, path, name, source) in routes)
        {
            group.MapPost(path, handler)
                .Describe(
                    post.Name + name,
                    post.Summary + source,
                    post.Description + (kind == BodyKind.Json ? anyBody : ""),
                    parameters)
                .WithMetadata(new GraphBody(kind, post.ForJob))
                .ProducesProblems(problems);
        }
    }

    public static T ProducesProblems<T>(this T routes, params int[] statuses) where T : IEndpointConventionBuilder =>
        routes.WithMetadata(
            [.. statuses.Select(status =>
                new ProducesResponseTypeMetadata(status, typeof(ProblemDocument), [ProblemDocument.MediaType]))]);
}
