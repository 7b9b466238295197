using System.Reflection;
using System.Text.Json;
using Microsoft.OpenApi;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Formats.Basics;
using NetAttack.Jobs;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace NetAttack.Api.Endpoints.OpenApi;

/// <summary>Makes the schemas of answers say exactly what is sent.</summary>
internal sealed class AnswerSchemas : ISchemaFilter
{
    /// <summary>
    /// The objects in whose place an answer may have null. OpenAPI 3.0 cannot say so beside a reference, so the schema
    /// itself does. Any other optional object is left out instead.
    /// </summary>
    private static readonly Type[] MayBeNull =
        [typeof(JobSummary), typeof(ProblemDocument), typeof(Reading), typeof(TablePreview)];

    public void Apply(IOpenApiSchema schema, SchemaFilterContext context)
    {
        if (schema is not OpenApiSchema { Properties: { Count: > 0 } fields } answer) return;

        // A later release may add fields to any answer, and generated clients must not refuse them.
        answer.AdditionalPropertiesAllowed = true;
        if (MayBeNull.Contains(context.Type)) answer.Type |= JsonSchemaType.Null;

        var nullability = new NullabilityInfoContext();
        var neverNull = context.Type.GetProperties()
            .Where(field => nullability.Create(field).ReadState == NullabilityState.NotNull)
            .Select(field => JsonNamingPolicy.CamelCase.ConvertName(field.Name));
        answer.Required = new SortedSet<string>(neverNull.Where(fields.ContainsKey), StringComparer.Ordinal);

        // A name from the catalogue, which generated clients get as an enumeration.
        var algorithm = JobParameters.AlgorithmChoice;
        if (context.Type == typeof(JobOptions))
            fields[algorithm.Name] = context.SchemaRepository.Named("Algorithm", ParameterSchemas.SchemaOf(algorithm));
    }
}
