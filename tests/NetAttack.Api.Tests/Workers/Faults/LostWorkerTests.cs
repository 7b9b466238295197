using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Workers.Faults;

public sealed class LostWorkerTests
{
    [Fact]
    public async Task Another_worker_finishes_a_killed_workers_job_with_the_same_targets()
    {
        await using var fleet = await Fleet.CreateAsync();
        var api = (await fleet.StartAsync("api")).Client;
        var job = await api.SubmitJobAsync(Fleet.RepeatableJob);
        await using (await ResultGate.CloseAsync(fleet.Database))
        {
            var doomed = await fleet.StartAsync("worker");
            await api.JobWithStatusAsync(job, "running");
            await doomed.KillAsync();
        }

        await fleet.StartAsync("worker");

        Assert.Equal(2, (int)(await api.JobWithStatusAsync(job, "succeeded"))["attempts"]!);
        Assert.Equal(
            await api.TargetsOfAsync(await api.SubmitJobAsync(Fleet.RepeatableJob)), await api.TargetsOfAsync(job));
        Assert.Equal(0, await fleet.CountStrayChunksAsync());
    }

    [UnixFact]
    public async Task A_worker_that_was_frozen_while_storing_cannot_overwrite_the_result()
    {
        await using var fleet = await Fleet.CreateAsync();
        var api = (await fleet.StartAsync("api")).Client;
        var job = await api.SubmitJobAsync(Fleet.RepeatableJob);
        ServiceProcess sleeper;
        await using (var gate = await ResultGate.CloseAsync(fleet.Database))
        {
            sleeper = await fleet.StartAsync("worker");
            await gate.ReachedAsync();
            sleeper.Freeze();
        }
        await fleet.StartAsync("worker");
        var finished = await api.JobWithStatusAsync(job, "succeeded", attempts: 2);
        var result = await api.GetStringAsync($"/v1/jobs/{job}/result");

        sleeper.Thaw();
        await Eventually.TrueAsync(() => sleeper.Lines.Any(line => line.Contains(job) && line.Contains("dropped")));

        Assert.Equal(finished.ToJsonString(), (await api.ReadJsonAsync($"/v1/jobs/{job}")).ToJsonString());
        Assert.Equal(result, await api.GetStringAsync($"/v1/jobs/{job}/result"));
        Assert.Equal(0, await fleet.CountStrayChunksAsync());
    }

    [Fact]
    public async Task A_job_that_keeps_killing_its_worker_fails_and_says_so()
    {
        await using var fleet = await Fleet.CreateAsync("NetAttack__Queue__MaxAttempts=2");
        var api = (await fleet.StartAsync("api")).Client;
        var job = await api.SubmitJobAsync(Fleet.EndlessJob);
        for (var attempt = 1; attempt <= 2; attempt++)
        {
            var worker = await fleet.StartAsync("worker");
            await api.JobWithStatusAsync(job, "running", attempt);
            await worker.KillAsync();
        }

        await fleet.StartAsync("worker");

        var failed = await api.JobWithStatusAsync(job, "failed");
        Assert.Equal(2, (int)failed["attempts"]!);
        Assert.Equal("worker_lost", (string?)failed["error"]!["code"]);
        await api.JobWithStatusAsync(await api.SubmitJobAsync(JobCalls.Small()), "succeeded");
    }

    [UnixFact]
    public async Task Sigterm_hands_a_job_back_and_that_is_not_a_failure()
    {
        // One loss would fail the job, and only a hand-back can move it within the hour.
        await using var fleet = await Fleet.CreateAsync(
            "NetAttack__Queue__MaxAttempts=1", "NetAttack__Queue__InvisibilityTimeout=1h");
        var api = (await fleet.StartAsync("api")).Client;
        var job = await api.SubmitJobAsync(Fleet.EndlessJob);
        for (var attempt = 1; attempt <= 2; attempt++)
        {
            var worker = await fleet.StartAsync("worker");
            await api.JobWithStatusAsync(job, "running", attempt);

            Assert.Equal(0, await worker.TerminateAsync());

            Assert.Equal("queued", (string?)(await api.ReadJsonAsync($"/v1/jobs/{job}"))["status"]);
        }
    }
}
