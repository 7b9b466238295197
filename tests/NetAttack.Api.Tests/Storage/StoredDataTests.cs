using System.Text.Json.Nodes;
using Dapper;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Tests.Support;
using Npgsql;

namespace NetAttack.Api.Tests.Storage;

public sealed class StoredDataTests
{
    [Fact]
    public async Task What_the_first_release_stored_still_opens_and_its_queued_job_runs()
    {
        var connectionString = await TestPostgres.CreateDatabaseAsync();
        await using var database = await TestPostgres.OpenPoolAsync(connectionString);
        await new Schema(database).MigrateAsync(upTo: 2);
        await using var connection = await database.OpenConnectionAsync();
        await connection.ExecuteAsync(await ReadFixtureAsync("stored-1.0.0.sql"));

        await using var service = await ServiceProcess.StartAsync(connectionString);

        var api = new ApiClient(service);
        var graphs = (await api.JsonAsync("/v1/graphs")).Items().ToDictionary(
            graph => graph.Text("name"), graph => graph.GraphPath());
        Assert.Equal("source,target\n10,2000\n2000,900000\n", (await api.GetAsync($"{graphs["sparse"]}/edges")).Text);
        Assert.Equal(
            "source,target\n0,1\n0,2\n0,3\n1,2\n1,3\n2,3\n", (await api.GetAsync($"{graphs["generated"]}/edges")).Text);

        var jobs = (await api.JsonAsync("/v1/jobs")).Items();
        var queued = jobs[0];
        var finished = jobs[1].JobPath();
        Assert.Equal(
            "rank,node,degree,cost,largest\n1,c,3,2.5,2\n2,e,1,1,2\n",
            (await api.GetAsync($"{finished}/targets?format=csv")).Text);
        Assert.Equal(
            "node,component\na,1\nb,1\nZoë,2\n", (await api.GetAsync($"{finished}/components?format=csv")).Text);
        Assert.Equal(
            "removed,t,largest,g,secondLargest,loops,cost,eigenvalue\n0,0,5,1,0,1,0,1\n1,0.2,2,0.4,2,0,2.5,0\n"
            + "2,0.4,2,0.4,1,0,3.5,0\n",
            (await api.GetAsync($"{finished}/trajectory?format=csv")).Text);
        Assert.Equal("id,cost,protected,x,y", (await api.GetAsync($"{graphs["kite"]}/nodes")).CsvLines()[0]);
        var result = await api.JsonAsync($"{finished}/result");
        Assert.Equal(["c", "e"], result.Values<string>("targets"));
        Assert.False(result["summary"]!["optimal"]!.GetValue<bool>());
        Assert.All(
            [result["summary"]!["connectedPairs"], result["summary"]!["costArea"], result["trajectory"]!["pairs"]],
            Assert.Null);
        var retried = await api.SubmitAsync("""
            {"edges": [["a", "b"], ["b", "c"], ["c", "a"], ["c", "Zoë"], ["Zoë", "e"]],
             "nodes": [{"id": "c", "cost": 2.5}, {"id": "a", "protected": true}],
             "options": {"name": "kite", "algorithm": "given", "targets": ["c", "e"], "spectrum": true}}
            """, idempotencyKey: "kept");
        Assert.Equal(finished, retried.JobPath());

        // Of the triangle a, b, c, the graph protects a and the job protects b.
        Assert.Equal(2.5, (await api.EndOfAsync(queued))["summary"].Number("cost"));
        Assert.Equal(["b"], (await api.JsonAsync($"{queued.JobPath()}/lists")).Values<string>("protected"));
        Assert.Equal(["c", "e"], (await api.JsonAsync($"{finished}/lists")).Values<string>("targets"));
        // The dispatcher would hide an entry that no longer runs, by making a new one.
        Assert.Equal(1, await connection.ExecuteScalarAsync<long>("SELECT count(*) FROM hangfire.job"));
    }

    [Fact]
    public async Task What_the_second_release_stored_gives_the_answers_that_it_gave_and_its_queued_jobs_run()
    {
        var connectionString = await TestPostgres.CreateDatabaseAsync();
        await using var database = await TestPostgres.OpenPoolAsync(connectionString);
        await new Schema(database).MigrateAsync(upTo: 4);
        await using var connection = await database.OpenConnectionAsync();
        await connection.ExecuteAsync(await ReadFixtureAsync("stored-d27f9dc.sql"));
        var recorded = JsonNode.Parse(await ReadFixtureAsync("answers-d27f9dc.json"))!;

        await using var service = await ServiceProcess.StartAsync(connectionString);

        var api = new ApiClient(service);
        await Eventually.TrueAsync(() => connection.ExecuteScalarAsync<bool>(
            "SELECT NOT EXISTS (SELECT FROM netattack.jobs WHERE finished_at IS NULL)"));
        foreach (var (path, expected) in recorded["answers"]!.AsObject())
        {
            var reply = await api.GetAsync(path);
            if (expected is JsonObject) AssertContains(expected, reply.Json(), path);
            else Assert.Equal($"{path}\n{expected}", $"{path}\n{reply.Text}");
        }
        var retry = recorded["retry"];
        var retried = await api.SubmitAsync(retry.Text("body"), idempotencyKey: retry.Text("key"));
        Assert.Equal(retry.Text("id"), retried.Text("id"));

        // The dispatcher would hide entries that no longer run, by making new ones.
        await Eventually.TrueAsync(() => connection.ExecuteScalarAsync<bool>(
            "SELECT bool_and(statename = 'Succeeded') FROM hangfire.job"));
    }

    [Fact]
    public async Task A_worker_of_the_first_release_cannot_answer_a_link_job_with_nodes()
    {
        var connectionString = await TestPostgres.CreateDatabaseAsync();
        await using var service = await ServiceProcess.StartAsync(connectionString, "NetAttack__Role=api");
        var api = new ApiClient(service);
        var ofNodes = await api.SubmitAsync("a b");
        var ofLinks = await api.SubmitAsync("a b", "remove=links");
        await using var connection = new NpgsqlConnection(connectionString);
        Task<int> StoreFormatOneAsync(string id) =>
            connection.ExecuteAsync(
                "UPDATE netattack.jobs SET result_format = 1 WHERE id = @id", new { id = Guid.Parse(id) });

        Assert.Equal(1, await StoreFormatOneAsync(ofNodes.Text("id")));
        await Assert.ThrowsAsync<PostgresException>(() => StoreFormatOneAsync(ofLinks.Text("id")));
    }

    [Fact]
    public async Task A_database_that_a_newer_release_upgraded_is_refused()
    {
        await using var database = await TestPostgres.OpenPoolAsync(await TestPostgres.CreateDatabaseAsync());
        var schema = new Schema(database);
        await schema.MigrateAsync(upTo: 1);
        Assert.False(await schema.IsCurrentAsync(CancellationToken.None));

        await using var connection = await database.OpenConnectionAsync();
        await connection.ExecuteAsync("INSERT INTO netattack.migrations VALUES (999, now())");

        await Assert.ThrowsAsync<StartupException>(() => schema.MigrateAsync());
    }

    private static Task<string> ReadFixtureAsync(string name) =>
        File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "Fixtures", name));

    /// <summary>An answer may have gained fields, but each that it had keeps its value.</summary>
    private static void AssertContains(JsonNode? expected, JsonNode? actual, string path)
    {
        if (expected is JsonObject fields && actual is JsonObject)
        {
            foreach (var (name, value) in fields) AssertContains(value, actual[name], $"{path} {name}");
        }
        else if (expected is JsonArray items && actual is JsonArray others && items.Count == others.Count)
        {
            foreach (var (index, item) in items.Index()) AssertContains(item, others[index], $"{path} {index}");
        }
        else
        {
            Assert.True(JsonNode.DeepEquals(expected, actual), $"{path} was {expected}, and is now {actual}");
        }
    }
}
