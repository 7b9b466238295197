using System.Collections.Concurrent;
using Dapper;
using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.FaultRun;

/// <summary>Two clients that keep submitting jobs, and the audit of what became of those that were accepted.</summary>
internal sealed class JobLoad : IAsyncDisposable
{
    // Counts each job's ends in the database itself, so that an end that is overwritten still shows.
    // It also slows each result's transaction, so that faults often strike in the middle of one.
    private const string Audit = """
        CREATE TABLE job_ends (job uuid);
        CREATE FUNCTION count_end() RETURNS trigger LANGUAGE plpgsql AS $$
        BEGIN INSERT INTO job_ends VALUES (NEW.id); RETURN NULL; END $$;
        CREATE TRIGGER count_end AFTER UPDATE OF status ON netattack.jobs
            FOR EACH ROW WHEN (NEW.finished_at IS NOT NULL) EXECUTE FUNCTION count_end();
        CREATE FUNCTION slow_result() RETURNS trigger LANGUAGE plpgsql AS $$
        BEGIN PERFORM pg_sleep(0.8); RETURN NULL; END $$;
        CREATE TRIGGER slow_result AFTER INSERT ON netattack.chunks
            FOR EACH ROW WHEN (NEW.part = 'target') EXECUTE FUNCTION slow_result()
        """;

    private const int Variants = 5;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(600);

    private readonly ConcurrentDictionary<string, int> variantByJob = [];
    private readonly CancellationTokenSource stop = new();
    private readonly FaultyDeployment deployment;
    private readonly Task clients;

    public JobLoad(FaultyDeployment deployment)
    {
        this.deployment = deployment;
        deployment.Primary.QueryAsync<object>(Audit).GetAwaiter().GetResult();
        clients = Task.WhenAll(Task.Run(() => KeepSubmittingAsync(0)), Task.Run(() => KeepSubmittingAsync(1)));
    }

    public int Accepted => variantByJob.Count;

    public async Task StopAsync()
    {
        await stop.CancelAsync();
        await clients;
    }

    /// <returns>A summary for the report.</returns>
    public async Task<string> VerifyAsync()
    {
        await using var database = await TestPostgres.ConnectAsync(deployment.Primary.AdminConnection);
        Task<long> CountAsync(string rows) => database.ExecuteScalarAsync<long>($"SELECT count(*) FROM {rows}");

        // None is stuck.
        await Eventually.TrueAsync(async () => await CountAsync("netattack.jobs WHERE finished_at IS NULL") == 0);

        // None is lost, and none was stored or ended twice.
        var jobs = (await database.QueryAsync<(string Id, string? Error)>(
            "SELECT id::text, error ->> 'code' FROM netattack.jobs")).ToList();
        Assert.Equal(variantByJob.Keys.Order(), jobs.Select(job => job.Id).Order());
        Assert.Equal(jobs.Count, await CountAsync("job_ends"));
        Assert.Equal(jobs.Count, await CountAsync("(SELECT DISTINCT job FROM job_ends) ended"));
        Assert.Equal(0, await CountAsync(Workers.Faults.Fleet.StrayChunks));

        // A job may fail only because the database kept refusing its data. Equal requests have equal results.
        Assert.All(jobs, job => Assert.True(job.Error is null or "storage_failed", $"{job}"));
        var targetsByVariant = new Dictionary<int, string>();
        foreach (var (id, _) in jobs.Where(job => job.Error is null))
        {
            var reply = await SendUntilAnsweredAsync(0, api => api.GetAsync($"/v1/jobs/{id}/result"));
            var targets = reply.Json()["targets"]!.ToJsonString();
            targetsByVariant.TryAdd(variantByJob[id], targets);
            Assert.Equal(targetsByVariant[variantByJob[id]], targets);
        }

        var failed = jobs.Count(job => job.Error is not null);
        var restarted = await CountAsync("netattack.jobs WHERE attempts > 1");
        return $"{jobs.Count} jobs accepted, {jobs.Count - failed} succeeded, {failed} failed with storage_failed, "
            + $"{restarted} started more than once";
    }

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync();
        stop.Dispose();
    }

    // Each job is sent under its idempotency key until it is seen to be accepted, as a careful client would.
    private async Task KeepSubmittingAsync(int client)
    {
        for (var number = 0; !stop.IsCancellationRequested; number++)
        {
            var variant = number % Variants;
            var job = JobCalls.Generated(200 + (50 * variant), """{"algorithm": "ci"}""");
            var key = $"{client}-{number}";
            var reply = await SendUntilAnsweredAsync(client, api => api.PostAsync("/v1/jobs", job, key));
            Assert.True(variantByJob.TryAdd(reply.Json(202).Text("id"), variant));
            await Task.Delay(Pause);
        }
    }

    // It alternates between the two services that take requests.
    private async Task<Reply> SendUntilAnsweredAsync(int firstService, Func<ApiClient, Task<Reply>> send)
    {
        for (var tries = 0; ; tries++)
        {
            try
            {
                var reply = await send(deployment.Api((firstService + tries) % 2));
                if (reply.Status is not (429 or 503)) return reply;
            }
            catch (Exception error) when (error is HttpRequestException or IOException or OperationCanceledException
                or ObjectDisposedException or System.Net.Sockets.SocketException)
            {
                // The service was killed.
            }
            Assert.True(tries < 1000, "No service has answered for minutes.");
            await Task.Delay(250);
        }
    }
}
