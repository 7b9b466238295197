using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Workers.Faults;

public sealed class LongJobTests
{
    [Fact]
    public async Task A_job_far_longer_than_the_invisibility_timeout_runs_once_with_every_core_busy()
    {
        await using var fleet = await Fleet.CreateAsync($"NetAttack__SolverThreads={2 * Environment.ProcessorCount}");
        var services = await Task.WhenAll(fleet.StartAsync("all"), fleet.StartAsync("worker"));
        var api = services[0].Client;
        var job = await api.SubmitJobAsync(Fleet.EndlessJob);
        await api.JobWithStatusAsync(job, "running");

        await Task.Delay(TimeSpan.FromSeconds(4 * Fleet.InvisibilitySeconds));

        var later = await api.ReadJsonAsync($"/v1/jobs/{job}");
        Assert.Equal(("running", 1), ((string?)later["status"], (int)later["attempts"]!));
        Assert.Single(
            services.SelectMany(service => service.Lines), line => line.Contains(job) && line.Contains("started"));
    }
}
