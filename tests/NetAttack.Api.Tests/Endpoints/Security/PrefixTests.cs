using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Endpoints.Security;

public sealed class PrefixTests(PrefixTests.Service fixture) : IClassFixture<PrefixTests.Service>
{
    public sealed class Service()
        : ServiceFixture("NetAttack__Role=api", "NetAttack__PathBase=tools/na/", "NetAttack__ApiKeys__ann=key");

    [Theory]
    [InlineData("/tools/na")]
    [InlineData("")]
    public async Task Stripped_or_not_every_route_is_guarded_and_every_address_has_the_prefix(string arriving)
    {
        var api = new ApiClient(fixture.Process, "key");
        var anonymous = fixture.Process.Client;
        foreach (var route in (string[])["jobs", "graphs"])
        {
            var created = await api.PostAsync($"{arriving}/v1/{route}", "a b");
            Assert.StartsWith($"/tools/na/v1/{route}/", $"{created.Response.Headers.Location}");
            Assert.Equal(200, (await api.GetAsync($"{created.Response.Headers.Location}")).Status);
        }
        foreach (var guarded in (string[])["/v1/jobs", "/metrics", "/hangfire"])
            Assert.Equal(401, (int)await anonymous.StatusOfAsync(arriving + guarded));
        Assert.Equal(
            "/tools/na", (await api.JsonAsync($"{arriving}/swagger/v1/swagger.json"))["servers"]![0].Text("url"));
        Assert.Equal("text/html", (await api.GetAsync($"{arriving}/")).MediaType);
    }

    [Fact]
    public async Task The_bare_prefix_leads_to_the_page()
    {
        var reply = await new ApiClient(fixture.Process).GetAsync("/tools/na");

        Assert.Equal("/tools/na/", $"{reply.Response.Headers.Location}");
    }
}
