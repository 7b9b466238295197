using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using NetAttack.Core.Generators;
using NetAttack.Core.Parameters;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace NetAttack.Api.Endpoints.OpenApi;

/// <summary>
/// The three ways to send a graph. The handlers read these bodies themselves, so no type describes them.
/// </summary>
internal static class GraphBodies
{
    private const string AnyFile = "The network's file, in any supported format.";

    public static OpenApiRequestBody Describe(
        GraphBody body, IReadOnlyList<Parameter> options, SchemaRepository schemas)
    {
        var (mediaType, media) = body.Kind switch
        {
            BodyKind.File => ("application/octet-stream", new OpenApiMediaType { Schema = File(AnyFile) }),
            BodyKind.Form => ("multipart/form-data", new OpenApiMediaType { Schema = Form() }),
            _ => ("application/json",
                new OpenApiMediaType
                {
                    Schema = Request(body.ForJob, options, schemas),
                    Examples = Examples(body.ForJob),
                }),
        };
        return new() { Required = true, Content = new Dictionary<string, OpenApiMediaType> { [mediaType] = media } };
    }

    private static OpenApiSchema Of(JsonSchemaType type, string? description = null, IOpenApiSchema? items = null) =>
        new() { Type = type, Description = description, Items = items };

    private static OpenApiSchema File(string description) =>
        new() { Type = JsonSchemaType.String, Format = "binary", Description = description };

    // Options are left to the query: a generator would declare each twice.
    private static OpenApiSchema Form() => new()
    {
        Type = JsonSchemaType.Object,
        Description = "Options may also be fields of the form.",
        Required = new HashSet<string> { "graph" },
        Properties = new Dictionary<string, IOpenApiSchema>
        {
            ["graph"] = File(AnyFile),
            ["nodes"] = File("A table of nodes: `id`, and optionally `cost`, `protected`, `x` and `y`."),
        },
    };

    private static OpenApiSchemaReference Request(
        bool forJob, IReadOnlyList<Parameter> options, SchemaRepository schemas)
    {
        var name = forJob ? "JobRequest" : "GraphRequest";
        var edge = new OpenApiSchema
        {
            Type = JsonSchemaType.Array,
            MinItems = 2,
            MaxItems = 2,
            Items = Of(JsonSchemaType.String),
        };
        var recipe = ParameterSchemas.AsObject(
            RecipeParameters.All, "A random graph to make. `model` and `nodes` are required.");
        var fields = new Dictionary<string, IOpenApiSchema>
        {
            ["edges"] = Of(JsonSchemaType.Array, "Pairs of node ids. An id may also be sent as a number.", edge),
            ["nodes"] = Of(
                JsonSchemaType.Array,
                "Costs, protection, positions and isolated nodes.",
                schemas.Named("Node", Node())),
            ["generate"] = schemas.Named("Recipe", recipe),
            ["options"] = schemas.Named(
                $"{name}Options", ParameterSchemas.AsObject(options, "Any options that are not in the query.")),
        };
        if (forJob) fields["graphId"] = Of(JsonSchemaType.String, "The id of a stored graph.");
        return schemas.Named(name, new OpenApiSchema
        {
            Type = JsonSchemaType.Object,
            Description =
                $"Exactly one of {(forJob ? "`edges`, `generate` and `graphId`" : "`edges` and `generate`")}.",
            AdditionalPropertiesAllowed = false,
            Properties = fields,
        });
    }

    private static OpenApiSchema Node()
    {
        static OpenApiSchema Number(string description) =>
            new() { Type = JsonSchemaType.Number | JsonSchemaType.Null, Format = "double", Description = description };
        return new()
        {
            Type = JsonSchemaType.Object,
            Required = new HashSet<string> { "id" },
            Properties = new Dictionary<string, IOpenApiSchema>
            {
                ["id"] = Of(JsonSchemaType.String),
                ["cost"] = Number("Zero or more. A node without one costs 1."),
                ["protected"] = Of(JsonSchemaType.Boolean | JsonSchemaType.Null, "Whether the node must stay."),
                ["x"] = Number("With `y`, its position."),
                ["y"] = Number("With `x`, its position."),
            },
        };
    }

    private static Dictionary<string, IOpenApiExample> Examples(bool forJob)
    {
        var examples = new Dictionary<string, IOpenApiExample>
        {
            ["edges"] = Example("Edges, with a cost and an isolated node", """
                {"edges": [["a", "b"], ["b", "c"], ["c", "d"]], "nodes": [{"id": "b", "cost": 3}, {"id": "z"}],
                 "options": {"name": "path"}}
                """),
            ["generate"] = Example("A random graph",
                """{"generate": {"model": "er", "nodes": 100000, "meanDegree": 3, "seed": 7}}"""),
        };
        if (forJob)
        {
            examples["graphId"] = Example("A stored graph",
                """{"graphId": "0b6f3a52-7c1e-4d0a-9a55-3f2f6d1c8e47", "options": {"algorithm": "ci", "radius": 2}}""");
        }
        return examples;
    }

    private static OpenApiExample Example(string summary, string json) =>
        new() { Summary = summary, Value = JsonNode.Parse(json) };
}
