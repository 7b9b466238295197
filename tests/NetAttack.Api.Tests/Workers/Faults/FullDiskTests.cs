using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Workers.Faults;

public sealed class FullDiskTests
{
    private static readonly object Graph = new { generate = new { model = "er", nodes = 50_000, meanDegree = 4 } };

    [LinuxFact(Privilege.Mount)]
    public Task On_a_full_disk_it_names_the_cause_and_reads_and_deletes_and_then_stores_again() =>
        Task.WhenAll(FillAsync(hasSeparateWal: true), FillAsync(hasSeparateWal: false));

    // With the write-ahead log on the full disk, the server also crashes, and needs room to recover.
    private static async Task FillAsync(bool hasSeparateWal)
    {
        using var disk = new SmallDisk(megabytes: 80);
        await using var server = new PostgresServer(disk);
        await server.CreateAsync(hasSeparateWal: hasSeparateWal);
        await using var fleet = new Fleet(
            $"Host={server.Address};{PostgresServer.Login}", ["NetAttack__Database__ReserveBytes=8MiB"]);
        var api = new ApiClient(await fleet.StartAsync("all"));
        var kept = await api.SolveAsync(Graph, "algorithm=degree");
        var doomed = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => api.UploadAsync(Graph)));

        // PostgreSQL drops these caches whenever its catalogs change, and refuses connections until it can write them.
        disk.Fill();
        foreach (var cache in Directory.GetFiles(server.Data, "pg_internal.init", SearchOption.AllDirectories))
            File.Delete(cache);
        disk.Fill();
        await Eventually.TrueAsync(
            async () => (await api.PostAsync("/v1/graphs", Graph)).Text.Contains("disk is full"));

        await AnsweredAsync(() => api.GetAsync($"{kept.JobPath()}/result"), 200);
        foreach (var graph in doomed) await AnsweredAsync(() => api.DeleteAsync(graph.GraphPath()), 204);
        var stored = await api.SubmitDespiteOutageAsync(ApiClient.Ring(1000));
        await Eventually.TrueAsync(async () => (await api.GetAsync($"{stored.JobPath()}/result")).Status == 200);

        async Task AnsweredAsync(Func<Task<Reply>> send, int status)
        {
            if (hasSeparateWal) Assert.Equal(status, (await send()).Status);
            else await Eventually.TrueAsync(async () => (await send()).Status == status);
        }
    }
}
