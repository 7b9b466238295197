using Microsoft.OpenApi;
using NetAttack.Api.Parameters;
using NetAttack.Api.Submissions;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace NetAttack.Api.OpenApi;

/// <summary>Adds what a handler's signature does not show: its parameters, its body, and the meaning of its answers.</summary>
internal sealed class OperationDetails : IOperationFilter
{
    private static readonly Dictionary<string, string> Meanings = new()
    {
        ["400"] = "A bad option or an unreadable graph.",
        ["401"] = "The key is missing or wrong.",
        ["403"] = "A request from another site.",
        ["404"] = "An unknown id, or another owner's.",
        ["409"] = "Not in the present state of the job or graph.",
        ["413"] = "Input past a limit.",
        ["422"] = "The idempotency key belongs to a different request.",
        ["429"] = "A full queue, or too many requests. See `Retry-After`.",
        ["503"] = "The database is away.",
    };

    public void Apply(OpenApiOperation operation, OperationFilterContext context)
    {
        var metadata = context.ApiDescription.ActionDescriptor.EndpointMetadata;
        var options = metadata.OfType<RouteParameters>().SingleOrDefault()?.All ?? [];
        var parameters = operation.Parameters ??= [];
        foreach (var id in parameters.OfType<OpenApiParameter>()) id.Description = "The id from the answer that created it.";
        foreach (var option in options) parameters.Add(ParameterSchemas.InQuery(option));

        if (metadata.OfType<GraphBody>().SingleOrDefault() is { } body)
        {
            operation.RequestBody = GraphBodies.Describe(body.ForJob, options);
            if (body.ForJob) parameters.Add(IdempotencyKey());
        }
        if (context.ApiDescription.RelativePath?.StartsWith("v1/", StringComparison.Ordinal) == true)
            operation.Security = [[], new() { [new OpenApiSecuritySchemeReference(ApiDescription.KeyScheme, context.Document)] = [] }];

        foreach (var (status, response) in operation.Responses!)
        {
            response.Description = Meanings.GetValueOrDefault(status, response.Description ?? "");
            foreach (var (_, media) in response.Content?.Where(media => !media.Key.EndsWith("json", StringComparison.Ordinal)) ?? [])
                media.Schema = new OpenApiSchema { Type = JsonSchemaType.String };
        }
    }

    private static OpenApiParameter IdempotencyKey() => new()
    {
        Name = JobIntake.KeyHeader,
        In = ParameterLocation.Header,
        Description = "The same graph and options under this key return the same job, for as long as that job lasts. Anything else is a 422.",
        Schema = new OpenApiSchema { Type = JsonSchemaType.String, MaxLength = JobIntake.LongestKey },
        Example = "nightly-grid-17",
    };
}
