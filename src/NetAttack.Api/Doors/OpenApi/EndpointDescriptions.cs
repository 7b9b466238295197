using NetAttack.Api.Doors.Http;
using NetAttack.Api.Ground.Errors;
using NetAttack.Core.Parameters;

namespace NetAttack.Api.Doors.OpenApi;

/// <summary>Endpoint metadata: the route takes a graph in its body.</summary>
internal sealed record GraphBody(bool ForJob);

internal static class EndpointDescriptions
{
    /// <summary>Names a route, and declares the parameters that its query may have.</summary>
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
