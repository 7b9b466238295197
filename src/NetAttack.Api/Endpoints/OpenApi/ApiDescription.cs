using Microsoft.OpenApi;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Jobs;
using NetAttack.Solvers.Analysis;
using Swashbuckle.AspNetCore.Swagger;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace NetAttack.Api.Endpoints.OpenApi;

/// <summary>/openapi.yaml, generated from the routes, and Swagger UI at /swagger.</summary>
internal static class ApiDescription
{
    public const string KeyScheme = "apiKey";

    private const string Version = "v1";

    public static void AddApiDescription(this IServiceCollection services, string pathBase)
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
                Description = "Finds the fewest, or cheapest, nodes or links whose loss breaks a network. "
                    + "Send a graph, wait for its job, and read the targets and the curve of the largest component.",
            });
            options.AddSecurityDefinition(KeyScheme, new OpenApiSecurityScheme
            {
                Type = SecuritySchemeType.Http,
                Scheme = "bearer",
                Description = "Needed only where the service is configured with API keys.",
            });
            options.CustomSchemaIds(SchemaName);
            options.SupportNonNullableReferenceTypes();
            var root = pathBase.Length == 0 ? "/" : pathBase;
            options.AddServer(
                new OpenApiServer { Url = root, Description = "The service that sent this description." });
            Type[] described =
            [
                typeof(ProblemDocument), typeof(JobOptions), typeof(Spectrum), typeof(Reading), typeof(Warning),
            ];
            foreach (var type in described) options.IncludeXmlComments(type.Assembly);
            options.SchemaFilter<AnswerSchemas>();
            options.DocumentFilter<TagDescriptions>();
            options.OperationFilter<OperationDetails>();
        });
    }

    public static void MapApiDescription(this WebApplication app)
    {
        static async Task<IResult> GetYamlAsync(ISwaggerProvider provider, CancellationToken cancellation)
        {
            var document = provider.GetSwagger(Version);
            var yaml = await document.SerializeAsYamlAsync(OpenApiSpecVersion.OpenApi3_0, cancellation);
            return TypedResults.Text(yaml + "\n", "application/yaml; charset=utf-8");
        }

        app.MapGet("/openapi.yaml", GetYamlAsync).ExcludeFromDescription();
        app.UseSwagger(options => options.PreSerializeFilters.Add((document, _) => LeaveFormsBlank(document)));
        app.UseSwaggerUI(options =>
        {
            options.SwaggerEndpoint($"{Version}/swagger.json", "NetAttack");
            options.DocumentTitle = "NetAttack API";
            options.EnableTryItOutByDefault();
        });
    }

    /// <summary>JobView is "Job", and Page&lt;JobView&gt; is "JobPage".</summary>
    private static string SchemaName(Type type)
    {
        // Generated clients have a class of this name.
        if (type == typeof(ProblemDocument)) return "Problem";
        var name = type.Name.Split('`')[0].Replace("View", "", StringComparison.Ordinal);
        return string.Concat(type.GenericTypeArguments.Select(SchemaName)) + name;
    }

    /// <summary>
    /// Swagger UI fills every example and default into its form and sends them all, and the options contradict each
    /// other. So its copy of the document gives them in words.
    /// </summary>
    private static void LeaveFormsBlank(OpenApiDocument document)
    {
        foreach (var operation in document.Paths.Values.SelectMany(path => path.Operations!.Values))
        {
            var parameters = operation.Parameters!.OfType<OpenApiParameter>();
            foreach (var parameter in parameters.Where(parameter => parameter.Example is not null))
            {
                var schema = (OpenApiSchema)parameter.Schema!;
                parameter.Description += ParameterSchemas.DefaultInWords(schema);
                parameter.Description += $" Example: `{parameter.Example!.ToJsonString().Trim('"')}`.";
                parameter.Example = null;
                schema.Default = null;
            }
        }
    }

    private sealed class TagDescriptions : IDocumentFilter
    {
        private static readonly Dictionary<string, string> Meanings = new()
        {
            ["Algorithms"] = "What a job can be asked.",
            ["Graphs"] = "Stored networks, and their single points of failure.",
            ["Health"] = "For load balancers and orchestrators.",
            ["Jobs"] = "Runs of an algorithm on a graph.",
            ["Results"] = "What a job found.",
        };

        public void Apply(OpenApiDocument document, DocumentFilterContext context)
        {
            foreach (var tag in document.Tags!) tag.Description = Meanings[tag.Name!];
        }
    }
}
