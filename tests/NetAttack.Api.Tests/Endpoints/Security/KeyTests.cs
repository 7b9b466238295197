using System.Net;
using System.Text;
using NetAttack.Api.Tests.Support;
using static System.Net.HttpStatusCode;

namespace NetAttack.Api.Tests.Endpoints.Security;

public sealed class KeyTests(KeyTests.Service fixture) : IClassFixture<KeyTests.Service>
{
    private const string Alice = "alice-s3cret";
    private const string Bob = "bob-s3cret";
    private const string Admin = "admin-s3cret";

    public sealed class Service() : ServiceFixture(
        $"NetAttack__ApiKeys__alice={Alice}", $"NetAttack__ApiKeys__bob={Bob}", $"NetAttack__AdminKey={Admin}",
        "Logging__LogLevel__Default=Debug");

    private HttpClient Client => fixture.Process.Client;

    [Theory]
    [InlineData("/v1/jobs", "Accept: */*")]
    [InlineData("/V1/Jobs/", "Accept: */*")]
    [InlineData("/v1/jobs", "Authorization: Bearer ")]
    [InlineData("/v1/jobs", $"Authorization: Bearer {Alice}x")]
    [InlineData("/v1/jobs", $"Authorization: {Alice}")]
    [InlineData("/v1/jobs", $"Authorization: Bearer {Admin}")]
    [InlineData("/metrics", "Accept: */*")]
    [InlineData("/metrics", $"Authorization: Bearer {Alice}")]
    [InlineData("/hangfire/jobs/enqueued", "Authorization: Basic not-base64")]
    public async Task A_missing_or_wrong_key_is_a_401(string path, string header)
    {
        using var response = await Client.SendWithAsync(HttpMethod.Get, path, header);
        Assert.Equal("unauthorized", await response.ProblemCodeAsync(Unauthorized));
        Assert.NotEmpty(response.Headers.WwwAuthenticate);
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/swagger/index.html")]
    [InlineData("/openapi.yaml")]
    [InlineData("/health/ready")]
    public async Task The_page_the_description_and_health_stay_open(string path) =>
        Assert.Equal(OK, await Client.StatusOfAsync(path));

    [Theory]
    [InlineData("/hangfire")]
    [InlineData("/metrics")]
    public async Task The_administrators_key_works_as_a_token_and_as_a_browsers_password(string path)
    {
        var password = Convert.ToBase64String(Encoding.UTF8.GetBytes($"anyone:{Admin}"));
        Assert.Equal(OK, await Client.StatusOfAsync(path, $"Authorization: bearer {Admin}"));
        Assert.Equal(OK, await Client.StatusOfAsync(path, $"Authorization: Basic {password}"));
    }

    [Fact]
    public async Task An_owner_sees_only_its_own_and_no_key_reaches_the_log()
    {
        using var alice = ClientOf(Alice);
        using var bob = ClientOf(Bob);
        var job = await alice.SubmitJobAsync(JobCalls.Small());
        var graph = (string)(await alice.JobWithStatusAsync(job, "succeeded"))["graph"]!["id"]!;

        string[] reads = [$"/v1/graphs/{graph}", $"/v1/graphs/{graph}/edges", .. JobRoutes(job)];
        foreach (var path in reads) Assert.Equal(NotFound, await bob.StatusOfAsync(path));
        HttpStatusCode[] writes =
        [
            (await bob.PostAsync($"/v1/jobs/{job}/cancel", null)).StatusCode,
            (await bob.DeleteAsync($"/v1/jobs/{job}")).StatusCode,
            (await bob.DeleteAsync($"/v1/graphs/{graph}")).StatusCode,
            (await bob.PostAsync("/v1/jobs", new StringContent($$"""{"graphId": "{{graph}}"}"""))).StatusCode,
        ];
        Assert.All(writes, status => Assert.Equal(NotFound, status));
        Assert.Empty((await bob.ReadJsonAsync("/v1/jobs"))["items"]!.AsArray());
        Assert.Empty((await bob.ReadJsonAsync("/v1/graphs"))["items"]!.AsArray());
        foreach (var path in reads) Assert.Equal(OK, await alice.StatusOfAsync(path));
        Assert.Equal(job, await alice.SubmitJobAsync(JobCalls.Small()));
        Assert.NotEqual(job, await bob.SubmitJobAsync(JobCalls.Small()));
        Assert.DoesNotContain("s3cret", fixture.Process.Log);
    }

    private static IEnumerable<string> JobRoutes(string job) =>
        ((string[])["", "/result", "/targets", "/trajectory", "/components"]).Select(part => $"/v1/jobs/{job}{part}");

    private HttpClient ClientOf(string key)
    {
        var client = fixture.Process.NewClient(key);
        client.DefaultRequestHeaders.Add("Idempotency-Key", "the same for both");
        return client;
    }
}
