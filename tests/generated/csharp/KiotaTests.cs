using FromKiota;
using FromKiota.Models;
using Microsoft.Kiota.Abstractions;
using Microsoft.Kiota.Abstractions.Authentication;
using Microsoft.Kiota.Abstractions.Serialization;
using Microsoft.Kiota.Bundle;

namespace generated.csharp;

public sealed class KiotaTests
{
    private static readonly ApiClient Client =
        new(new DefaultRequestAdapter(
            new AnonymousAuthenticationProvider(), httpClient: Service.Http)
        { BaseUrl = Service.Url });

    [Fact]
    public async Task A_job_as_JSON()
    {
        // Kiota has no type for a list of lists.
        static UntypedArray Edge(string source, string target) =>
            new([new UntypedString(source), new UntypedString(target)]);
        var request = new JobRequest
        {
            Edges = new UntypedArray([Edge("a", "b"), Edge("b", "c")]),
            Options = new() { Algorithm = JobRequestOptions_algorithm.Ci },
        };

        Assert.Equal(["b"], await TargetsAsync(await Client.V1.Jobs.PostAsync(request)));
    }

    [Fact]
    public async Task A_file()
    {
        var job = await Client.V1.Jobs.File.PostAsync(
            Service.AsFile(Service.Path), request => request.QueryParameters.MaxComponent = 2);

        Assert.Equal(["c"], await TargetsAsync(job));
    }

    [Fact]
    public async Task A_file_with_a_table_of_nodes()
    {
        var form = new MultipartBody();
        form.AddOrReplacePart("graph", "text/plain", Service.AsFile(Service.Path), "path.txt");
        form.AddOrReplacePart("nodes", "text/csv", Service.AsFile(Service.MiddleProtected), "nodes.csv");
        var job = await Client.V1.Jobs.Form.PostAsync(form, request => request.QueryParameters.MaxComponent = 1);

        Assert.Equal(["b", "d"], (await TargetsAsync(job)).Order());
    }

    [Fact]
    public async Task A_stored_graph_and_a_refusal()
    {
        var graph = await Client.V1.Graphs.File.PostAsync(Service.AsFile("a b"));
        var refusal = await Assert.ThrowsAsync<Problem>(
            () => Client.V1.Jobs.PostAsync(new JobRequest { GraphId = $"{graph!.Id}", Options = new() { Theta = 7 } }));

        Assert.Equal("invalid_option", refusal.Code);
    }

    private static async Task<List<string>> TargetsAsync(Job? job)
    {
        var route = Client.V1.Jobs[$"{job!.Id}"];
        Assert.Equal(JobStatus.Succeeded, (await route.GetAsync(request => request.QueryParameters.Wait = 60))!.Status);
        return (await route.Result.GetAsync())!.Targets!;
    }
}
