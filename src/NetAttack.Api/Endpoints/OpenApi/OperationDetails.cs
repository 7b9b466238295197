using Microsoft.OpenApi;
using NetAttack.Api.Endpoints.Http;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace NetAttack.Api.Endpoints.OpenApi;

/// <summary>
/// Adds what a handler's signature does not show: its parameters, its body, and the meaning of its answers.
/// </summary>
internal sealed class OperationDetails : IOperationFilter
{
    private static readonly Dictionary<string, (string Name, string Meaning)> Errors = new()
    {
        ["400"] = ("BadRequest", "A bad option or an unreadable graph."),
        ["401"] = ("Unauthorized", "The key is missing or wrong."),
        ["403"] = ("Forbidden", "A request from another site."),
        ["404"] = ("NotFound", "An unknown id, or another owner's."),
        ["409"] = ("Conflict", "Not in the present state of the job or graph."),
        ["413"] = ("TooLarge", "Input past a limit."),
        ["422"] = ("KeyReused", "The idempotency key belongs to a different request."),
        ["429"] = ("TooManyRequests", "A full queue, or too many requests."),
        ["503"] = ("Unavailable", "The database is away."),
    };

    private static readonly Dictionary<string, (string Name, string Meaning)> Headers = new()
    {
        ["201"] = ("Location", "The graph's path."),
        ["202"] = ("Location", "The job's path."),
        ["429"] = ("Retry-After", "Seconds to wait before trying again."),
    };

    public void Apply(OpenApiOperation operation, OperationFilterContext context)
    {
        var metadata = context.ApiDescription.ActionDescriptor.EndpointMetadata;
        var options = metadata.OfType<RouteParameters>().SingleOrDefault()?.All ?? [];
        operation.Parameters ??= [];
        var parameters = operation.Parameters;
        foreach (var id in parameters.OfType<OpenApiParameter>())
        {
            id.Description = "The id from the answer that created it.";
        }
        foreach (var option in options) parameters.Add(ParameterSchemas.InQuery(option));

        if (metadata.OfType<GraphBody>().SingleOrDefault() is { } body)
        {
            operation.RequestBody = GraphBodies.Describe(body, options, context.SchemaRepository);
            if (body.ForJob) parameters.Add(KeyParameter());
        }

        // The empty requirement says that a service may run without keys.
        operation.Security = [[]];
        if (context.ApiDescription.RelativePath?.StartsWith("v1/", StringComparison.Ordinal) == true)
        {
            var key = new OpenApiSecuritySchemeReference(ApiDescription.KeyScheme, context.Document);
            operation.Security.Add(new() { [key] = [] });
        }
        DescribeResponses(operation, context.Document);
    }

    private static void DescribeResponses(OpenApiOperation operation, OpenApiDocument document)
    {
        foreach (var (status, response) in operation.Responses!.ToList())
        {
            if (Errors.TryGetValue(status, out var error))
            {
                response.Description = error.Meaning;
                document.AddComponent(error.Name, response);
                operation.Responses![status] = new OpenApiResponseReference(error.Name, document);
            }
            if (Headers.TryGetValue(status, out var header))
            {
                var schema = new OpenApiSchema { Type = JsonSchemaType.String };
                ((OpenApiResponse)response).Headers = new Dictionary<string, IOpenApiHeader>
                {
                    [header.Name] = new OpenApiHeader { Description = header.Meaning, Schema = schema },
                };
            }
            foreach (var (type, media) in response.Content?.ToList() ?? [])
            {
                // A generated client hands over a file as it is, but would parse a plain string as JSON.
                var format = response.Content!.Count == 1 ? "binary" : null;
                if (!type.EndsWith("json", StringComparison.Ordinal))
                    media.Schema = new OpenApiSchema { Type = JsonSchemaType.String, Format = format };
            }
        }
    }

    private static OpenApiParameter KeyParameter() => new()
    {
        Name = IdempotencyKey.Header,
        In = ParameterLocation.Header,
        Description = "The same graph and options under this key return the same job, for as long as that job lasts. "
            + "Anything else is a 422.",
        Schema = new OpenApiSchema { Type = JsonSchemaType.String, MaxLength = IdempotencyKey.Longest },
        Example = "nightly-grid-17",
    };
}
