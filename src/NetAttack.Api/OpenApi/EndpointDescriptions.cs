using NetAttack.Api.Errors;
using NetAttack.Api.Parameters;

namespace NetAttack.Api.OpenApi;

/// <summary>Endpoint metadata: the route takes a graph in its body.</summary>
internal sealed record GraphBody(bool ForJob);

internal static class EndpointDescriptions
{
    /// <summary>Names a route, and declares the parameters that its handler's <see cref="Arguments"/> accept.</summary>
    public static RouteHandlerBuilder Describe(
        this RouteHandlerBuilder route, string name, string summary, string description, params Parameter[] parameters)
    {
        route.WithName(name).WithSummary(summary).WithDescription(description).WithMetadata(new RouteParameters(parameters));
        return parameters.Length == 0 ? route : route.ProducesProblems(StatusCodes.Status400BadRequest);
    }

    public static T ProducesProblems<T>(this T routes, params int[] statuses) where T : IEndpointConventionBuilder =>
        routes.WithMetadata(
            [.. statuses.Select(status => new ProducesResponseTypeMetadata(status, typeof(Problem), [Problem.MediaType]))]);
}
