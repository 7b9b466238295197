using Microsoft.Extensions.Configuration;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Infrastructure.Settings;

namespace NetAttack.Api.Tests.Infrastructure;

public sealed class SettingsTests
{
    [Theory]
    [InlineData("90s", 90)]
    [InlineData("250ms", 0.25)]
    [InlineData("1h30m", 5400)]
    [InlineData("30d", 30 * 86_400)]
    [InlineData("00:00:05", 5)]
    [InlineData("48:00:00", 2 * 86_400)]
    [InlineData("1.12:00:00", 1.5 * 86_400)]
    public void Durations_take_units_or_the_clock_form(string text, double seconds) =>
        Assert.Equal(TimeSpan.FromSeconds(seconds), Read($"Retention={text}").Retention);

    [Theory]
    [InlineData("1000", 1000)]
    [InlineData("500MB", 500_000_000)]
    [InlineData("1.5 KiB", 1536)]
    [InlineData("4Gi", 4L << 30)]
    public void Sizes_take_units(string text, long bytes) =>
        Assert.Equal(bytes, Read($"Limits:UploadBytes={text}").Limits.UploadBytes);

    [Theory]
    [InlineData("Role=both")]
    [InlineData("Role=1")]
    [InlineData("Workers=0")]
    [InlineData("SolverThreads=many")]
    [InlineData("Retention=30")]
    [InlineData("Retention=0s")]
    [InlineData("Limits:RunTime=100d")]
    [InlineData("Limits:UploadBytes=-1")]
    [InlineData("Limits:Nodes=2000000000")]
    [InlineData("AllowAnonymous=yes")]
    [InlineData("ApiKeys=ownerless")]
    [InlineData("ApiKeys:alice=")]
    [InlineData("CorsOrigins=example.org")]
    [InlineData("AllowedHosts=http://example.org")]
    [InlineData("Webhooks:Secret=whsec_short")]
    public void A_bad_value_is_refused_by_name(string setting)
    {
        var error = Assert.Throws<StartupException>(() => Read(setting));
        Assert.StartsWith($"NetAttack__{setting.Split('=')[0].Replace(":", "__")} ", error.Message);
    }

    [Fact]
    public void Two_owners_cannot_share_a_key_and_the_refusal_does_not_quote_it()
    {
        var refusal = Assert.Throws<StartupException>(() => Read("ApiKeys:a=hunter2", "ApiKeys:b=hunter2"));

        Assert.DoesNotContain("hunter2", refusal.Message);
    }

    [Fact]
    public void Webhooks_cannot_be_allowed_without_a_secret()
    {
        var refusal = Assert.Throws<StartupException>(() => Read("Webhooks:AllowedHosts=localhost"));

        Assert.Contains("Webhooks__Secret", refusal.Message);
    }

    [Fact]
    public void A_misspelt_name_is_noticed() =>
        Assert.Equal(["NetAttack__Limits__Node"], Read("Limits:Node=5", "Limits:Nodes=5", "ApiKeys:alice=key").Unknown);

    [Fact]
    public void By_default_a_job_has_every_core_data_is_kept_and_no_webhook_is_allowed()
    {
        var settings = Read("Retention=");
        Assert.Equal(Environment.ProcessorCount, settings.SolverThreads);
        Assert.Null(settings.Retention);
        Assert.Empty(settings.Webhooks.AllowedHosts);
    }

    [Fact]
    public void Size_limits_follow_the_memory()
    {
        var large = Read("Limits:MemoryBytes=20GiB").Limits;
        Assert.True(large is { Nodes: >= 200_000_000, Edges: >= 300_000_000 });
        Assert.True(Read("Limits:MemoryBytes=2GiB").Limits is { Nodes: < 100_000_000, UploadBytes: <= 1L << 30 });
    }

    [Theory]
    [InlineData("http://127.0.0.1:5080;http://localhost:1;http://[::1]:2", false)]
    [InlineData("http://127.0.0.1:1;http://0.0.0.0:2", true)]
    [InlineData("http://*:1", true)]
    [InlineData("http://[::]:1", true)]
    [InlineData("http://example.org:1", true)]
    public void Only_loopback_addresses_count_as_private(string urls, bool isPublic) =>
        Assert.Equal(isPublic, new ListenAddresses(Configuration([$"urls={urls}"])).Public is not null);

    [Fact]
    public void Kestrels_own_endpoints_are_seen_too() =>
        Assert.NotNull(new ListenAddresses(Configuration(["Kestrel:Endpoints:Web:Url=http://*:80"])).Public);

    [Fact]
    public void The_default_address_is_loopback_even_in_an_image_that_names_a_port()
    {
        var configuration = Configuration(["http_ports=8080"]);
        Assert.Null(new ListenAddresses(configuration).Public);
        Assert.Equal("http://127.0.0.1:5080", configuration["urls"]);
    }

    internal static ServiceSettings Read(params string[] settings) =>
        new(Configuration(settings.Select(setting => $"NetAttack:{setting}")));

    private static IConfiguration Configuration(IEnumerable<string> settings) =>
        new ConfigurationBuilder().AddCommandLine([.. settings]).Build();
}
