using NetAttack.Api.Tests.Support;
using static System.Net.HttpStatusCode;

namespace NetAttack.Api.Tests.Endpoints.Security;

public sealed class SiteTests(SiteTests.Service fixture) : IClassFixture<SiteTests.Service>
{
    private const string Friend = "https://friend.example";

    public sealed class Service() : ServiceFixture(
        "NetAttack__Role=api", $"NetAttack__CorsOrigins={Friend}/", "NetAttack__AllowedHosts=*.ours.example");

    private HttpClient Client => fixture.Process.Client;

    [Theory]
    [InlineData("POST", "/v1/jobs", "Origin: https://other.example")]
    [InlineData("POST", "/v1/jobs", "Origin: null")]
    [InlineData("POST", "/v1/jobs", "Origin: http://127.0.0.1:1")]
    [InlineData("POST", "/v1/jobs", $"Origin: {Friend}.other.example")]
    [InlineData("POST", "/v1/jobs", "Origin: http://127.0.0.1:1", "Sec-Fetch-Site: same-site")]
    [InlineData("OPTIONS", "/v1/jobs", "Origin: https://other.example", "Access-Control-Request-Method: DELETE")]
    [InlineData("GET", "/v1/jobs", "Sec-Fetch-Site: cross-site", "Sec-Fetch-Mode: no-cors")]
    [InlineData("GET", "/v1/jobs", "Sec-Fetch-Site: same-site", "Sec-Fetch-Mode: navigate")]
    [InlineData("POST", "/hangfire/stats", "Origin: https://other.example")]
    public async Task A_request_from_another_site_is_a_403(string method, string path, params string[] headers)
    {
        using var response = await Client.SendWithAsync(new HttpMethod(method), path, headers);
        Assert.Equal("cross_site_request", await response.ProblemCodeAsync(Forbidden));
        Assert.False(response.Headers.Contains("Access-Control-Allow-Origin"));
    }

    [Theory]
    [InlineData("other.example")]
    [InlineData("localhost.other.example")]
    [InlineData("notours.example")]
    public async Task An_unknown_host_is_a_403(string host)
    {
        using var response = await Client.SendWithAsync(
            HttpMethod.Get, "/v1/jobs", $"Host: {host}", $"Origin: http://{host}");
        Assert.Equal("unknown_host", await response.ProblemCodeAsync(Forbidden));
    }

    [Theory]
    [InlineData("/v1/jobs", "Host: localhost:5080", "Origin: http://localhost:5080", "Sec-Fetch-Site: same-origin")]
    [InlineData("/v1/jobs", "Host: api.ours.example", "Origin: https://api.ours.example")]
    [InlineData(
        "/v1/jobs", "Host: api.ours.example", "Origin: https://api.ours.example:8443", "Sec-Fetch-Site: same-origin")]
    [InlineData("/v1/jobs", "Host: [::1]:5080", "Sec-Fetch-Site: none")]
    [InlineData("/", "Sec-Fetch-Site: cross-site", "Sec-Fetch-Mode: navigate")]
    [InlineData("/hangfire")]
    [InlineData("/metrics")]
    public async Task Own_pages_links_and_loopback_use_pass(string path, params string[] headers) =>
        Assert.Equal(OK, await Client.StatusOfAsync(path, headers));

    [Fact]
    public async Task A_configured_origin_passes_its_preflight_and_can_read_even_an_error()
    {
        using var preflight = await Client.SendWithAsync(
            HttpMethod.Options,
            "/v1/jobs",
            $"Origin: {Friend}",
            "Access-Control-Request-Method: POST",
            "Access-Control-Request-Headers: authorization");
        using var error = await Client.SendWithAsync(
            HttpMethod.Get, "/v1/jobs/none", $"Origin: {Friend}", "Sec-Fetch-Site: cross-site");

        Assert.Equal((NoContent, NotFound), (preflight.StatusCode, error.StatusCode));
        Assert.Equal([Friend], preflight.Headers.GetValues("Access-Control-Allow-Origin"));
        Assert.Equal([Friend], error.Headers.GetValues("Access-Control-Allow-Origin"));
        Assert.Equal(["nosniff"], error.Headers.GetValues("X-Content-Type-Options"));
        Assert.Equal(["DENY"], error.Headers.GetValues("X-Frame-Options"));
    }
}
