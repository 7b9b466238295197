using System.Text.Json.Nodes;
using Microsoft.OpenApi;
using NetAttack.Api.Parameters;
using NetAttack.Api.Submissions;

namespace NetAttack.Api.OpenApi;

/// <summary>The three ways to send a graph. The handlers read these bodies themselves, so no type describes them.</summary>
internal static class GraphBodies
{
    private const string EdgeList = "a b\nb c\nc a\nc d\n";

    public static OpenApiRequestBody Describe(bool forJob, IReadOnlyList<Parameter> options) => new()
    {
        Required = true,
        Description = "The file itself under any Content-Type, a multipart form, or a JSON request. The content decides between a file and JSON.",
        Content = new Dictionary<string, OpenApiMediaType>
        {
            ["multipart/form-data"] = new() { Schema = Form(options), Example = new JsonObject { ["graph"] = EdgeList, ["nodes"] = "id,cost\na,3\n" } },
            ["application/octet-stream"] = new() { Schema = File("The network's file, in any supported format."), Example = EdgeList },
            ["text/plain"] = new() { Schema = new OpenApiSchema { Type = JsonSchemaType.String }, Example = EdgeList },
            ["application/json"] = new() { Schema = Request(forJob, options), Examples = Examples(forJob) },
        },
    };

    private static OpenApiSchema File(string description) => new() { Type = JsonSchemaType.String, Format = "binary", Description = description };

    private static OpenApiSchema Form(IReadOnlyList<Parameter> options)
    {
        var form = ParameterSchemas.AsObject(options, "The files, and any options that are not in the query.");
        form.Required = new HashSet<string> { "graph" };
        form.Properties = new Dictionary<string, IOpenApiSchema>
        {
            ["graph"] = File("The network's file, in any supported format."),
            ["nodes"] = File("A table of nodes: `id`, and optionally `cost` and `protected`."),
        }.Concat(form.Properties!).ToDictionary();
        return form;
    }

    private static OpenApiSchema Request(bool forJob, IReadOnlyList<Parameter> options)
    {
        var id = new OpenApiSchema { OneOf = [new OpenApiSchema { Type = JsonSchemaType.String }, new OpenApiSchema { Type = JsonSchemaType.Number }] };
        var node = new OpenApiSchema
        {
            Type = JsonSchemaType.Object,
            Required = new HashSet<string> { "id" },
            Properties = new Dictionary<string, IOpenApiSchema>
            {
                ["id"] = id,
                ["cost"] = new OpenApiSchema { Type = JsonSchemaType.Number, Minimum = "0", Description = "A node without one costs 1." },
                ["protected"] = new OpenApiSchema { Type = JsonSchemaType.Boolean, Description = "Whether the node must stay." },
            },
        };
        var edge = new OpenApiSchema { Type = JsonSchemaType.Array, MinItems = 2, MaxItems = 2, Items = id };
        var fields = new Dictionary<string, IOpenApiSchema>
        {
            ["edges"] = new OpenApiSchema { Type = JsonSchemaType.Array, Items = edge, Description = "Pairs of node ids." },
            ["nodes"] = new OpenApiSchema { Type = JsonSchemaType.Array, Items = node, Description = "Costs, protection and isolated nodes." },
            ["generate"] = ParameterSchemas.AsObject(RecipeParameters.All, "A random graph to make. `model` and `nodes` are required."),
            ["options"] = ParameterSchemas.AsObject(options, "Any options that are not in the query."),
        };
        if (forJob) fields["graphId"] = new OpenApiSchema { Type = JsonSchemaType.String, Description = "The id of a stored graph." };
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
            ["edges"] = Example("Edges, with a cost and an isolated node",
                """{"edges": [["a", "b"], ["b", "c"], ["c", "d"]], "nodes": [{"id": "b", "cost": 3}, {"id": "z"}], "options": {"name": "path"}}"""),
            ["generate"] = Example("A random graph", """{"generate": {"model": "er", "nodes": 100000, "meanDegree": 3, "seed": 7}}"""),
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
