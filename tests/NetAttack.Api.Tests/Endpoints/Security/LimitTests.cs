using NetAttack.Api.Endpoints.Security;
using NetAttack.Api.Tests.Support;
using static System.Net.HttpStatusCode;

namespace NetAttack.Api.Tests.Endpoints.Security;

public sealed class LimitTests
{
    [Fact]
    public async Task Each_owner_has_its_own_request_rate()
    {
        await using var service = await ServiceProcess.StartAsync(await TestPostgres.CreateDatabaseAsync(),
            "NetAttack__Role=api", "NetAttack__ApiKeys__alice=a", "NetAttack__ApiKeys__bob=b",
            "NetAttack__Limits__RequestsPerMinute=2");
        using var alice = service.NewClient("a");
        using var bob = service.NewClient("b");

        var answers = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => alice.GetAsync("/v1/jobs")));

        var refused = Assert.Single(answers, answer => !answer.IsSuccessStatusCode);
        Assert.Equal("too_many_requests", await refused.ProblemCodeAsync(TooManyRequests));
        Assert.InRange(refused.Headers.RetryAfter!.Delta!.Value.TotalSeconds, 1, 60);
        Assert.Equal(OK, await bob.StatusOfAsync("/v1/jobs"));
        Assert.Equal(OK, await alice.StatusOfAsync("/health/ready"));
    }

    [Fact]
    public void A_request_is_allowed_again_exactly_when_its_wait_is_over()
    {
        var window = new RequestWindow();
        Assert.True(window.TryCount(1, TimeSpan.FromSeconds(100), out _));
        Assert.False(window.TryCount(1, TimeSpan.FromSeconds(145), out var wait));
        Assert.Equal(TimeSpan.FromSeconds(15), wait);
        Assert.True(window.TryCount(1, TimeSpan.FromSeconds(160), out _));
    }

    [Fact]
    public async Task Under_a_2_GiB_heap_the_default_limits_refuse_what_cannot_fit_and_let_200_clients_poll()
    {
        await using var service = await ServiceProcess.StartAsync(
            await TestPostgres.CreateDatabaseAsync(), "DOTNET_GCHeapHardLimit=0x80000000");
        var api = service.Client;

        string[] tooLarge =
            [
                JobCalls.Generated(200_000_000, "{}"),
                "%%MatrixMarket matrix coordinate pattern symmetric\n900000000 900000000 1\n1 2\n",
            ];
        foreach (var body in tooLarge)
        {
            using var refused = await api.PostAsync("/v1/jobs", new StringContent(body));
            Assert.NotNull(await refused.ProblemCodeAsync(RequestEntityTooLarge));
        }

        var job = await api.SubmitJobAsync(JobCalls.Small());
        await Task.WhenAll(Enumerable.Range(0, 200).Select(async _ =>
        {
            for (var poll = 0; poll < 10; poll++) Assert.Equal(OK, await api.StatusOfAsync($"/v1/jobs/{job}"));
        }));
        await api.JobWithStatusAsync(job, "succeeded");
    }
}
