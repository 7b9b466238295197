using NetAttack.Api.Infrastructure.PrivatePostgres;
using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Workers.Faults;

public sealed class AllInOneTests
{
    [UnixFact]
    public async Task After_kill_9_the_service_adopts_its_PostgreSQL_finishes_the_job_and_stops_both_on_a_clean_exit()
    {
        await using var folder = new TemporaryFolder();
        ServiceProcess Launch(string role) => new(
            ["NetAttack__DataDirectory=relative data", $"NetAttack__Role={role}", Fleet.QuickRecovery],
            workingDirectory: folder.Path);

        // The job is queued without a worker, so that the gate can close before it starts.
        await using var intake = await Launch("api").ListeningAsync();
        var job = await intake.Client.SubmitJobAsync(Fleet.RepeatableJob);
        await intake.KillAsync();
        var cluster = new ClusterFolder(Path.Combine(folder.Path, "relative data"));
        var orphan = Postmaster.Find(cluster.Data)!;
        var password = await File.ReadAllTextAsync(cluster.PasswordFile);
        var database = $"Host=127.0.0.1:{orphan.ReadyPort};Database=postgres;Username=netattack;Password={password}";
        await using (await ResultGate.CloseAsync(database))
        {
            await using var doomed = await Launch("all").ListeningAsync();
            await doomed.Client.JobWithStatusAsync(job, "running");
            await doomed.KillAsync();
        }

        await using var service = await Launch("all").ListeningAsync();

        var api = service.Client;
        Assert.Equal(orphan, Postmaster.Find(cluster.Data));
        Assert.Equal(2, (int)(await api.JobWithStatusAsync(job, "succeeded"))["attempts"]!);
        Assert.Equal(
            await api.TargetsOfAsync(await api.SubmitJobAsync(Fleet.RepeatableJob)), await api.TargetsOfAsync(job));
        Assert.Equal(0, await service.TerminateAsync());
        Assert.Null(Postmaster.Find(cluster.Data));
    }
}
