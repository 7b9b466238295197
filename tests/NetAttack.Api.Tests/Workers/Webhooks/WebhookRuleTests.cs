using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Tests.Infrastructure;
using NetAttack.Api.Workers.Webhooks;
using NetAttack.Core;

namespace NetAttack.Api.Tests.Workers.Webhooks;

public sealed class WebhookRuleTests
{
    private static readonly string[] Secrets = [.. "abc".Select(letter => $"whsec_{new string(letter, 32)}")];

    private static readonly ServiceSettings Settings = SettingsTests.Read(
        "Webhooks:AllowedHosts=hooks.example, *.team.example, 127.0.0.1:9000, [::1]",
        $"Webhooks:Secret={Secrets[0]},{Secrets[1]}",
        $"Webhooks:OwnerSecrets:Alice={Secrets[2]}");

    [Theory]
    [InlineData("https://HOOKS.example/a?token=b")]
    [InlineData("http://ci.team.example:8080/")]
    [InlineData("http://127.0.0.1:9000/")]
    [InlineData("http://[::1]:1/")]
    public void A_listed_host_is_allowed(string url) =>
        Assert.Equal(new Uri(url), new CallbackPolicy(Settings).Validate(url));

    [Theory]
    [InlineData("https://hooks.example.other.example/", "callback_not_allowed")]
    [InlineData("https://myteam.example/", "callback_not_allowed")]
    [InlineData("https://other.example/#hooks.example", "callback_not_allowed")]
    [InlineData("http://127.0.0.1:9001/", "callback_not_allowed")]
    [InlineData("https://hooks.example@other.example/", "invalid_option")]
    [InlineData("ftp://hooks.example/", "invalid_option")]
    [InlineData("https://hooks.example/a\r\nb", "invalid_option")]
    [InlineData("/hook", "invalid_option")]
    public void Anything_else_is_refused(string url, string code) =>
        Assert.Equal(code, Assert.Throws<InputException>(() => new CallbackPolicy(Settings).Validate(url)).Code);

    [Fact]
    public void Each_shared_secret_signs_unless_the_owner_has_its_own()
    {
        string[] Signatures(string owner) =>
            WebhookSignature.Sign(Settings.Webhooks.SecretsFor(owner), "msg_1", "1", "{}").Split(' ');
        Assert.Equal(2, Signatures("bob").Distinct().Count());
        Assert.DoesNotContain(Assert.Single(Signatures("alice")), Signatures("bob"));
    }

    [Theory]
    [InlineData(1, 0, 2, 2.5)]
    [InlineData(4, 0, 16, 20)]
    [InlineData(1, 90, 90, 90)]
    [InlineData(1000, 0, 21_600, 21_600)]
    public void The_wait_doubles_up_to_a_ceiling_and_heeds_the_receiver(
        int attempts, int asked, double least, double most) =>
        Assert.InRange(
            WebhookDispatcher.Backoff(TimeSpan.FromSeconds(2), attempts, TimeSpan.FromSeconds(asked)).TotalSeconds,
            least,
            most);
}
