using Microsoft.OpenApi;
using NetAttack.Api.Ground.Errors;
using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Solvers.Requests;
using Swashbuckle.AspNetCore.Swagger;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace NetAttack.Api.Doors.OpenApi;

/// <summary>/openapi.yaml, generated from the routes, and Swagger UI at /swagger.</summary>
internal static class ApiDescription
{
    public const string KeyScheme = "apiKey";

    private const string Version = "v1";

    public static void AddApiDescription(this IServiceCollection services)
    {
        services.AddEndpointsApiExplorer();
        // Swashbuckle takes its names and enums from MVC's settings, even for minimal APIs.
        services.Configure<Microsoft.AspNetCore.Mvc.JsonOptions>(json => ApiJson.Configure(json.JsonSerializerOptions));
        services.AddSwaggerGen(options =>
        {
            options.SwaggerDoc(Version, new OpenApiInfo
            {
                Title = "NetAttack",
                Version = Version,
                Description = "Finds the fewest, or cheapest, nodes whose loss breaks a network. "
                    + "Send a graph, wait for its job, and read the targets and the curve g(t).",
            });
            options.AddSecurityDefinition(KeyScheme, new OpenApiSecurityScheme
            {
                Type = SecuritySchemeType.Http,
                Scheme = "bearer",
                Description = "Needed only where the service is configured with API keys.",
            });
            options.CustomSchemaIds(SchemaName);
            options.SupportNonNullableReferenceTypes();
            options.UseAllOfToExtendReferenceSchemas();
            foreach (var type in (Type[])[typeof(Problem), typeof(JobOptions), typeof(Reading), typeof(Warning)])
                options.IncludeXmlComments(type.Assembly);
            options.SchemaFilter<AlgorithmNames>();
            options.SchemaFilter<OpenAnswers>();
            options.OperationFilter<OperationDetails>();
        });
    }

    public static void MapApiDescription(this WebApplication app)
    {
        app.MapGet("/openapi.yaml", async (ISwaggerProvider provider, CancellationToken cancellation) => TypedResults.Text(
                await provider.GetSwagger(Version).SerializeAsYamlAsync(OpenApiSpecVersion.OpenApi3_0, cancellation) + "\n",
                "application/yaml; charset=utf-8"))
            .ExcludeFromDescription();
        app.UseSwagger(options => options.PreSerializeFilters.Add((document, _) => LeaveFormsBlank(document)));
        app.UseSwaggerUI(options =>
        {
            options.SwaggerEndpoint($"{Version}/swagger.json", "NetAttack");
            options.DocumentTitle = "NetAttack API";
            options.EnableTryItOutByDefault();
        });
    }

    /// <summary>JobView is "Job", and Page&lt;JobView&gt; is "JobPage".</summary>
    private static string SchemaName(Type type) =>
        string.Concat(type.GenericTypeArguments.Select(SchemaName))
        + type.Name.Split('`')[0].Replace("View", "", StringComparison.Ordinal);

    /// <summary>
    /// Swagger UI fills every example and default into its form and sends them all, and the options contradict each other.
    /// So its copy of the document gives them in words, and takes options in the query alone.
    /// </summary>
    private static void LeaveFormsBlank(OpenApiDocument document)
    {
        foreach (var operation in document.Paths.Values.SelectMany(path => path.Operations!.Values))
        {
            var parameters = operation.Parameters!.OfType<OpenApiParameter>();
            foreach (var parameter in parameters.Where(parameter => parameter.Example is not null))
            {
                var schema = (OpenApiSchema)parameter.Schema!;
                if (schema.Default is not null) parameter.Description += $" Default: `{schema.Default}`.";
                parameter.Description += $" Example: `{parameter.Example!.ToJsonString().Trim('"')}`.";
                (parameter.Example, schema.Default) = (null, null);
            }
            foreach (var media in operation.RequestBody?.Content?.Values ?? [])
            {
                if (media.Schema is not OpenApiSchema { Properties: var fields } schema) continue;
                if (schema.Format == "binary") media.Example = null;
                if (fields?.ContainsKey("graph") != true) continue;
                media.Example = null;
                schema.Properties = fields.Where(field => field.Value.Format == "binary").ToDictionary();
            }
        }
    }

    /// <summary>A job's algorithm is a name from the catalogue, which generated clients get as an enumeration.</summary>
    private sealed class AlgorithmNames : ISchemaFilter
    {
        private const string Name = "Algorithm";

        public void Apply(IOpenApiSchema schema, SchemaFilterContext context)
        {
            if (context.Type != typeof(JobOptions) || schema.Properties is not { } fields) return;
            context.SchemaRepository.Schemas[Name] = ParameterSchemas.SchemaOf(JobParameters.AlgorithmChoice);
            fields[JobParameters.AlgorithmChoice.Name] = new OpenApiSchema { AllOf = [new OpenApiSchemaReference(Name)] };
        }
    }

    /// <summary>A later release may add fields to any answer, and generated clients must not refuse them.</summary>
    private sealed class OpenAnswers : ISchemaFilter
    {
        public void Apply(IOpenApiSchema schema, SchemaFilterContext context)
        {
            if (schema is not OpenApiSchema { Properties.Count: > 0 } answer) return;
            answer.AdditionalPropertiesAllowed = true;
            var neverNull = answer.Properties.Where(field => field.Value.Type?.HasFlag(JsonSchemaType.Null) != true);
            answer.Required = new SortedSet<string>(neverNull.Select(field => field.Key), StringComparer.Ordinal);
        }
    }
}
