using Microsoft.AspNetCore.WebUtilities;
using NetAttack.Core.Parameters;

namespace NetAttack.Api.Endpoints.Http;

/// <summary>Endpoint metadata: the parameters that a route takes.</summary>
internal sealed record RouteParameters(IReadOnlyList<Parameter> All);

internal static class Query
{
    /// <summary>The request's query, parsed by the parameters that its route declares.</summary>
    public static Arguments ReadQuery(this HttpContext context)
    {
        var arguments = new Arguments(context.GetEndpoint()!.Metadata.GetRequiredMetadata<RouteParameters>().All);
        foreach (var pair in new QueryStringEnumerable(context.Request.QueryString.Value))
            arguments.AddText(pair.DecodeName().ToString(), pair.DecodeValue().ToString());
        return arguments;
    }
}
