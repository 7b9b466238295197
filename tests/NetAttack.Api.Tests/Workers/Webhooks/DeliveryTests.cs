using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using NetAttack.Api.Tests.Support;
using NetAttack.Api.Tests.Workers.Faults;

namespace NetAttack.Api.Tests.Workers.Webhooks;

public sealed class DeliveryTests
{
    private static readonly byte[] Secret = [.. Enumerable.Range(1, 32).Select(number => (byte)number)];

    [Fact]
    public async Task A_call_is_signed_follows_no_redirect_and_is_retried_across_a_kill_until_it_is_accepted()
    {
        var accepting = new TaskCompletionSource();
        await using var receiver = await Receiver.StartAsync((_, response) =>
        {
            response.StatusCode = accepting.Task.IsCompleted ? 204 : 307;
            response.Headers.Location = "/elsewhere";
        });
        await using var fleet = await FleetForAsync(receiver);
        var first = await fleet.StartAsync("all");
        var job = await first.Client.SubmitJobAsync(JobFor(receiver));
        await receiver.CalledAsync(2);
        var summary = (await first.Client.JobWithStatusAsync(job, "succeeded"))["summary"];
        await first.KillAsync();
        var before = receiver.Calls.Length;
        accepting.SetResult();

        await fleet.StartAsync("worker");
        await Eventually.TrueAsync(async () => await fleet.CountAsync("netattack.webhooks") == 0);

        Assert.True(receiver.Calls.Length > before);
        Assert.All(receiver.Calls, AssertSigned);
        var (path, _, body) = Assert.Single(
            receiver.Calls.Select(call => (call.Path, call.Headers["webhook-id"], call.Body)).Distinct());
        var message = JsonNode.Parse(body)!;
        Assert.Equal(
            ("/hook", "job.succeeded", job), (path, (string?)message["type"], (string?)message["data"]!["id"]));
        Assert.True(JsonNode.DeepEquals(summary, message["data"]!["summary"]), body);
    }

    [Fact]
    public async Task One_owners_silent_receiver_holds_up_no_other_owners_call()
    {
        // It accepts connections and never answers.
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start(backlog: 200);
        await using var receiver = await Receiver.StartAsync((_, response) => response.StatusCode = 204);
        await using var fleet = await FleetForAsync(receiver);
        await fleet.StartAsync(
            "api",
            $"NetAttack__Webhooks__AllowedHosts={silent.LocalEndpoint},{receiver.Url.Authority}",
            "NetAttack__Webhooks__Timeout=5m");
        Task OweAsync(string owner, object url, int calls) => TestPostgres.QueryAsync<object>(fleet.Database, $$"""
            INSERT INTO netattack.webhooks (job_id, owner, url, body)
            SELECT gen_random_uuid(), '{{owner}}', '{{url}}', '{}' FROM generate_series(1, {{calls}})
            """);
        await OweAsync("slow", $"http://{silent.LocalEndpoint}/", 100);
        await Eventually.TrueAsync(async () => await fleet.CountAsync("netattack.webhooks WHERE attempts > 0") >= 64);

        await OweAsync("quick", receiver.Url, 1);

        await receiver.CalledAsync(1);
        Assert.Equal(36, await fleet.CountAsync("netattack.webhooks WHERE attempts = 0"));
    }

    [Fact]
    public async Task A_job_deleted_in_the_queue_is_announced_as_cancelled_and_a_failing_receiver_is_given_up()
    {
        await using var receiver = await Receiver.StartAsync(
            (count, response) => response.StatusCode = count <= 3 ? 500 : 410);
        await using var fleet = await FleetForAsync(receiver);
        var api = (await fleet.StartAsync("api", "NetAttack__Webhooks__MaxAttempts=3")).Client;

        // Three attempts for the first job, and one for the second, whose receiver says that it is gone.
        foreach (var calls in (int[])[3, 4])
        {
            (await api.DeleteAsync($"/v1/jobs/{await api.SubmitJobAsync(JobFor(receiver))}")).EnsureSuccessStatusCode();
            await Eventually.TrueAsync(async () => await fleet.CountAsync("netattack.webhooks") == 0);
            Assert.Equal(calls, receiver.Calls.Length);
        }

        Assert.All(receiver.Calls, call => Assert.Equal("job.cancelled", (string?)JsonNode.Parse(call.Body)!["type"]));
    }

    [Fact]
    public async Task By_default_no_host_is_allowed()
    {
        await using var receiver = await Receiver.StartAsync((_, response) => response.StatusCode = 204);
        await using var fleet = await Fleet.CreateAsync();
        var api = (await fleet.StartAsync("api")).Client;

        using var refused = await api.PostAsync("/v1/jobs", new StringContent(JobFor(receiver)));

        Assert.Equal("callback_not_allowed", await refused.ProblemCodeAsync(HttpStatusCode.BadRequest));
        Assert.Equal(0, await fleet.CountAsync("netattack.jobs"));
    }

    private static Task<Fleet> FleetForAsync(Receiver receiver) => Fleet.CreateAsync(
        $"NetAttack__Webhooks__AllowedHosts={receiver.Url.Authority}",
        $"NetAttack__Webhooks__Secret=whsec_{Convert.ToBase64String(Secret)}",
        "NetAttack__Webhooks__RetryDelay=100ms",
        "NetAttack__Webhooks__Timeout=5s");

    private static string JobFor(Receiver receiver) => JobCalls.Small($$"""{"callbackUrl": "{{receiver.Url}}hook"}""");

    private static void AssertSigned(Call call)
    {
        var id = call.Headers["webhook-id"];
        var timestamp = call.Headers["webhook-timestamp"];
        var signature = HMACSHA256.HashData(Secret, Encoding.UTF8.GetBytes($"{id}.{timestamp}.{call.Body}"));
        Assert.Equal($"v1,{Convert.ToBase64String(signature)}", call.Headers["webhook-signature"]);
        Assert.Equal("application/json", call.Headers["Content-Type"]);
        Assert.InRange(
            DateTimeOffset.UtcNow.ToUnixTimeSeconds() - long.Parse(timestamp, CultureInfo.InvariantCulture), 0, 3600);
    }
}
