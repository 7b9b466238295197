using FromNSwag;

namespace generated.csharp;

public sealed class NSwagTests
{
    private readonly Client client = new(Service.Http) { BaseUrl = Service.Url };

    [Fact]
    public async Task A_job_as_JSON()
    {
        var request = new JobRequest
        {
            Edges = [["a", "b"], ["b", "c"]],
            Options = new() { Algorithm = JobRequestOptionsAlgorithm.Ci },
        };

        Assert.Equal(["b"], await TargetsAsync(await client.CreateJobAsync(request)));
    }

    [Fact]
    public async Task A_file() =>
        Assert.Equal(
            ["c"],
            await TargetsAsync(await client.CreateJobFromFileAsync(Service.AsFile(Service.Path), maxComponent: 2)));

    [Fact]
    public async Task A_file_with_a_table_of_nodes()
    {
        var job = await client.CreateJobFromFormAsync(
            maxComponent: 1,
            graph: new(Service.AsFile(Service.Path)),
            nodes: new(Service.AsFile(Service.MiddleProtected)));

        Assert.Equal(["b", "d"], (await TargetsAsync(job)).Order());
    }

    [Fact]
    public async Task A_stored_graph_its_CSV_and_a_refusal()
    {
        var graph = await client.CreateGraphFromFileAsync(Service.AsFile("a b"));
        using var edges = new StreamReader((await client.GetEdgesAsync($"{graph.Id}")).Stream);
        var refusal = await Assert.ThrowsAsync<ApiException<Problem>>(
            () => client.CreateJobAsync(new JobRequest { GraphId = $"{graph.Id}", Options = new() { Theta = 7 } }));

        Assert.Equal(("source,target\na,b\n", "invalid_option"), (await edges.ReadToEndAsync(), refusal.Result.Code));
    }

    private async Task<ICollection<string>> TargetsAsync(Job job)
    {
        Assert.Equal(JobStatus.Succeeded, (await client.GetJobAsync($"{job.Id}", wait: 60)).Status);
        return (await client.GetResultAsync($"{job.Id}")).Targets;
    }
}
