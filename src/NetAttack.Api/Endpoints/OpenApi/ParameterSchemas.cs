using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using NetAttack.Core;
using NetAttack.Core.Parameters;
using NetAttack.Jobs;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace NetAttack.Api.Endpoints.OpenApi;

/// <summary>Our parameter declarations in OpenAPI's terms.</summary>
internal static class ParameterSchemas
{
    public static OpenApiParameter InQuery(Parameter parameter) => new()
    {
        Name = parameter.Name,
        In = ParameterLocation.Query,
        Description = JobParameters.Describe(parameter),
        Schema = SchemaOf(parameter),
        Example = ToJson(parameter.Example is string[][] pairs ? pairs.SelectMany(pair => pair) : parameter.Example),
    };

    /// <summary>
    /// Each member may be null and has its default only in words. Otherwise a generated client would send them all, and
    /// options that do not apply are refused.
    /// </summary>
    public static OpenApiSchema AsObject(IEnumerable<Parameter> parameters, string description) => new()
    {
        Type = JsonSchemaType.Object,
        Description = description,
        AdditionalPropertiesAllowed = false,
        Properties = parameters.ToDictionary(parameter => parameter.Name, IOpenApiSchema (parameter) =>
        {
            var schema = SchemaOf(parameter);
            if (parameter.Kind == ParameterKind.Pairs) schema.Items = SchemaOf(parameter);
            schema.Description = JobParameters.Describe(parameter) + DefaultInWords(schema);
            schema.Type |= JsonSchemaType.Null;
            schema.Default = null;
            return schema;
        }),
    };

    public static string DefaultInWords(OpenApiSchema schema) =>
        schema.Default is null ? "" : $" Default: `{schema.Default}`.";

    public static OpenApiSchemaReference Named(this SchemaRepository schemas, string name, OpenApiSchema schema)
    {
        schemas.Schemas[name] = schema;
        return new OpenApiSchemaReference(name);
    }

    public static OpenApiSchema SchemaOf(Parameter parameter)
    {
        var least = parameter.Range?.Least?.ToString(CultureInfo.InvariantCulture);
        var most = parameter.Range?.Most?.ToString(CultureInfo.InvariantCulture);
        var choices = parameter.Choices?.Select(JsonNode (choice) => choice).ToList();
        var schema = parameter.Kind switch
        {
            ParameterKind.Whole => new OpenApiSchema { Type = JsonSchemaType.Integer, Format = "int64" },
            ParameterKind.Number => new OpenApiSchema { Type = JsonSchemaType.Number, Format = "double" },
            ParameterKind.Flag => new OpenApiSchema { Type = JsonSchemaType.Boolean },
            ParameterKind.Ids or ParameterKind.Pairs =>
                new OpenApiSchema
                {
                    Type = JsonSchemaType.Array,
                    Items = new OpenApiSchema { Type = JsonSchemaType.String },
                },
            _ => new OpenApiSchema { Type = JsonSchemaType.String, Enum = choices },
        };
        if (parameter.Range is { ExcludesLeast: true }) schema.ExclusiveMinimum = least;
        else schema.Minimum = least;
        schema.Maximum = most;
        schema.Default = ToJson(parameter.Default);
        return schema;
    }

    private static JsonNode? ToJson(object? value) => JsonSerializer.SerializeToNode(value, ApiJson.Options);
}
