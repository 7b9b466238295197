using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Workers.Faults;

public sealed class RefusedWriteTests
{
    [Fact]
    public async Task A_job_says_that_the_disk_is_full_and_is_stored_once_there_is_room()
    {
        await using var fleet = await Fleet.CreateAsync("NetAttack__Queue__InvisibilityTimeout=1m");
        var api = new ApiClient(await fleet.StartAsync("api"));
        var job = await api.SubmitAsync(JobCalls.Small());
        await TestPostgres.QueryAsync<object>(fleet.Database, """
            CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS $$
            BEGIN RAISE 'No space left on device' USING ERRCODE = 'disk_full'; END $$;
            CREATE TRIGGER no_room BEFORE INSERT ON netattack.chunks FOR EACH ROW EXECUTE FUNCTION no_room()
            """);
        var worker = await fleet.StartAsync("worker");

        await api.UntilAsync(job, now => now["progress"].Text("phase").Contains("No space left"));
        (await api.PostAsync("/v1/graphs", "a b")).Problem(503, "database_unavailable", "disk is full");
        await TestPostgres.QueryAsync<object>(fleet.Database, "DROP TRIGGER no_room ON netattack.chunks");

        var ended = await api.EndOfAsync(job);
        Assert.Equal(("succeeded", 1), (ended.Text("status"), ended.Whole("attempts")));
        Assert.Contains("No space left", worker.Log);
    }

    [Fact]
    public async Task A_result_that_always_meets_the_statement_timeout_fails_with_that_cause()
    {
        await using var fleet = await Fleet.CreateAsync();
        var api = new ApiClient(await fleet.StartAsync("api"));
        var job = await api.SubmitAsync(JobCalls.Small());
        await using var gate = await ResultGate.CloseAsync(fleet.Database);
        await fleet.StartAsync(
            "worker", $"ConnectionStrings__Postgres={fleet.Database};Options=-c statement_timeout=1500");

        var error = (await api.EndOfAsync(job))["error"];

        Assert.Equal("storage_failed", error.Text("code"));
        Assert.Contains("statement timeout", error.Text("detail"));
    }
}
