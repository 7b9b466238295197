using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using NetAttack.Core.Generators;
using NetAttack.Core.Parameters;

namespace NetAttack.Api.Doors.OpenApi;

/// <summary>The three ways to send a graph. The handlers read these bodies themselves, so no type describes them.</summary>
internal static class GraphBodies
{
    private const string AnyFile = "The network's file, in any supported format.";
    private const string EdgeList = "a b\nb c\nc a\nc d\n";

    public static OpenApiRequestBody Describe(bool forJob, IReadOnlyList<Parameter> options) => new()
    {
        Required = true,
        Description = "The file itself under any Content-Type, a multipart form, or a JSON request. "
            + "The content decides between a file and JSON.",
        Content = new Dictionary<string, OpenApiMediaType>
        {
            ["multipart/form-data"] = new() { Schema = Form(options), Example = new JsonObject { ["graph"] = EdgeList } },
            ["application/octet-stream"] = new() { Schema = File(AnyFile), Example = EdgeList },
            ["text/plain"] = new() { Schema = Of(JsonSchemaType.String), Example = EdgeList },
            ["application/json"] = new() { Schema = Request(forJob, options), Examples = Examples(forJob) },
        },
    };

    private static OpenApiSchema Of(JsonSchemaType type, string? description = null, OpenApiSchema? items = null) =>
        new() { Type = type, Description = description, Items = items };

    private static OpenApiSchema File(string description) =>
        new() { Type = JsonSchemaType.String, Format = "binary", Description = description };

    private static OpenApiSchema Form(IReadOnlyList<Parameter> options)
    {
        var form = ParameterSchemas.AsObject(options, "The files, and any options that are not in the query.");
        form.Required = new HashSet<string> { "graph" };
        form.Properties = new Dictionary<string, IOpenApiSchema>
        {
            ["graph"] = File(AnyFile),
            ["nodes"] = File("A table of nodes: `id`, and optionally `cost`, `protected`, `x` and `y`."),
        }.Concat(form.Properties!).ToDictionary();
        return form;
    }

    private static OpenApiSchema Request(bool forJob, IReadOnlyList<Parameter> options)
    {
        var id = new OpenApiSchema { OneOf = [Of(JsonSchemaType.String), Of(JsonSchemaType.Number)] };
        var node = new OpenApiSchema
        {
            Type = JsonSchemaType.Object,
            Required = new HashSet<string> { "id" },
            Properties = new Dictionary<string, IOpenApiSchema>
            {
                ["id"] = id,
                ["cost"] = Of(JsonSchemaType.Number, "Zero or more. A node without one costs 1."),
                ["protected"] = Of(JsonSchemaType.Boolean, "Whether the node must stay."),
                ["x"] = Of(JsonSchemaType.Number, "With `y`, its position."),
                ["y"] = Of(JsonSchemaType.Number),
            },
        };
        var edge = new OpenApiSchema { Type = JsonSchemaType.Array, MinItems = 2, MaxItems = 2, Items = id };
        var fields = new Dictionary<string, IOpenApiSchema>
        {
            ["edges"] = Of(JsonSchemaType.Array, "Pairs of node ids.", edge),
            ["nodes"] = Of(JsonSchemaType.Array, "Costs, protection, positions and isolated nodes.", node),
            ["generate"] = ParameterSchemas.AsObject(RecipeParameters.All,
                "A random graph to make. `model` and `nodes` are required."),
            ["options"] = ParameterSchemas.AsObject(options, "Any options that are not in the query."),
        };
        if (forJob) fields["graphId"] = Of(JsonSchemaType.String, "The id of a stored graph.");
        return new OpenApiSchema
        {
            Type = JsonSchemaType.Object,
            Description = $"Exactly one of {(forJob ? "`edges`, `generate` and `graphId`" : "`edges` and `generate`")}.",
            AdditionalPropertiesAllowed = false,
            Properties = fields,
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

    private static OpenApiExample Example(string summary, string json) => new() { Summary = summary, Value = JsonNode.Parse(json) };
}
