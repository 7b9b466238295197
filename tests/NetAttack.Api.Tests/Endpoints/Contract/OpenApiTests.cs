using System.Runtime.CompilerServices;
using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Endpoints.Contract;

[Collection(nameof(SharedService))]
public sealed class OpenApiTests(SharedService service)
{
    private readonly ApiClient api = service.Api;

    [Fact]
    public async Task The_committed_description_is_the_one_that_the_code_gives()
    {
        var path = Path.Combine(Path.GetDirectoryName(ThisFile())!, "../../../../openapi.yaml");
        var served = (await api.GetAsync("/openapi.yaml")).Text;
        if (Environment.GetEnvironmentVariable("UPDATE_OPENAPI") == "1") await File.WriteAllTextAsync(path, served);

        Assert.True(served == await File.ReadAllTextAsync(path),
            "openapi.yaml has drifted. Run: UPDATE_OPENAPI=1 dotnet test --filter OpenApiTests");
    }

    [Fact]
    public async Task Swagger_UI_offers_a_file_and_a_key_and_fills_in_no_option()
    {
        var document = await api.JsonAsync("/swagger/v1/swagger.json");
        var post = document["paths"]!["/v1/jobs/form"]!["post"]!;

        Assert.Equal(200, (await api.GetAsync("/swagger/index.html")).Status);
        Assert.Equal("bearer", document["components"]!["securitySchemes"]!["apiKey"].Text("scheme"));
        var fields = post["requestBody"]!["content"]!["multipart/form-data"]!["schema"]!["properties"]!.AsObject();
        Assert.Equal(
            [("graph", "binary"), ("nodes", "binary")],
            fields.Select(field => (field.Key, field.Value.Text("format"))));
        Assert.All(post["parameters"]!.AsArray(), option =>
        {
            Assert.Null(option!["example"] ?? option["schema"]!["default"]);
            Assert.Contains("Example:", option.Text("description"), StringComparison.Ordinal);
        });
    }

    [Fact]
    public async Task The_described_JSON_requests_are_accepted()
    {
        var post = (await api.JsonAsync("/swagger/v1/swagger.json"))["paths"]!["/v1/graphs"]!["post"]!;
        var examples = post["requestBody"]!["content"]!["application/json"]!["examples"]!.AsObject();

        Assert.NotEmpty(examples);
        foreach (var example in examples.Select(example => example.Value!["value"]!)) await api.UploadAsync(example);
    }

    [Theory]
    [InlineData("/health/live")]
    [InlineData("/health/ready")]
    [InlineData("/hangfire")]
    public async Task The_routes_beside_the_API_answer(string path) =>
        Assert.Equal(200, (await api.GetAsync(path)).Status);

    private static string ThisFile([CallerFilePath] string path = "") => path;
}
