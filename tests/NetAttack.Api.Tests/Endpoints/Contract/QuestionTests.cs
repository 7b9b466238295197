using System.Text.Json.Nodes;
using NetAttack.Api.Tests.Support;
using NetAttack.Solvers.Algorithms;

namespace NetAttack.Api.Tests.Endpoints.Contract;

[Collection(nameof(SharedService))]
public sealed class QuestionTests(SharedService service)
{
    // Two triangles, joined through d:  a,b ─ c ─ d ─ e ─ f,g
    private const string Dumbbell = "a b\na c\nb c\nc d\nd e\ne f\ne g\nf g\n";

    private readonly ApiClient api = service.Api;

    [Fact]
    public async Task The_worst_single_failure_is_found_and_proved()
    {
        var job = await api.SolveAsync(Dumbbell, "algorithm=portfolio&budget=1");

        Assert.Equal(["d"], (await api.JsonAsync($"{job.JobPath()}/result")).Values<string>("targets"));
        var summary = job["summary"]!;
        Assert.Equal((3, 6), (summary.Whole("largestComponent"), summary.Whole("connectedPairs")));
        Assert.Equal("true", $"{summary["optimal"]}");
    }

    [Fact]
    public async Task Weak_nodes_come_worst_first_in_pages_and_as_CSV()
    {
        var path = $"{(await api.UploadAsync(Dumbbell.Replace("d", "=d"))).GraphPath()}/weak-nodes";

        Assert.Equal(
            """{"total":3,"items":[{"node":"=d","cutOff":3}]}""", (await api.GetAsync($"{path}?limit=1")).Text);
        Assert.Equal(["node,cutOff", "'=d,3", "c,2", "e,2"], (await api.GetAsync($"{path}?format=csv")).CsvLines());
        Assert.Empty((await api.JsonAsync($"{path}?offset=99999999999")).Items());
    }

    [Theory]
    [InlineData("", "limit_is_one")]
    [InlineData("theta=0.2", "limit_is_one")]
    [InlineData("maxComponent=1", "")]
    [InlineData("budget=2", "weak_for_budget")]
    [InlineData("algorithm=portfolio&budget=2", "")]
    [InlineData("algorithm=portfolio&budget=1&cost=degree", "nothing_affordable")]
    [InlineData("algorithm=given&targets=a&maxComponent=3", "limit_not_reached")]
    [InlineData("algorithm=given&targets=d&budget=1", "")]
    [InlineData("objective=decycle", "self_loops_ignored")]
    public async Task A_job_warns_where_it_may_mislead(string query, string codes) =>
        Assert.Equal(codes, Codes(await api.SolveAsync(Dumbbell + "a a\n", query)));

    [Fact]
    public async Task Decycling_a_directed_file_warns()
    {
        const string gml =
            "graph [ directed 1 node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] edge [ source 2 target 1 ] ]";

        Assert.Equal("direction_ignored", Codes(await api.SolveAsync(gml, "objective=decycle")));
    }

    [Fact]
    public async Task Runs_efficiency_and_robustness_are_stored_with_the_result()
    {
        var job = (await api.SolveAsync("a b\n", "algorithm=random&runs=9&efficiency=true&label=%3Cb%3E")).JobPath();

        var result = await api.JsonAsync($"{job}/result");
        Assert.Equal(
            """{"removed":[0,1,2],"mean":[2,1,0],"low":[2,1,0],"high":[2,1,0]}""",
            result["trajectory"]!["runs"]!.ToJsonString());
        Assert.Equal(
            """{"removed":[0,1],"value":[1,0],"sampled":false}""", result["trajectory"]!["efficiency"]!.ToJsonString());
        Assert.Equal(0.25, result["summary"].Number("robustness"));
        Assert.Equal(
            [
                "removed,t,largest,g,secondLargest,loops,cost,pairs,efficiency", "0,0,2,1,0,0,0,1,1",
                "1,0.5,1,0.5,0,0,1,0,0",
            ],
            (await api.GetAsync($"{job}/trajectory?format=csv")).CsvLines());
        Assert.Contains("<title>&lt;b&gt;</title>", (await api.GetAsync($"{job}/trajectory?format=svg")).Text);
    }

    [Fact]
    public async Task Each_algorithm_takes_what_the_list_says_and_no_other_setting()
    {
        var algorithms = (await api.JsonAsync("/v1/algorithms")).Items();
        var settings = algorithms.SelectMany(algorithm => algorithm["settings"]!.AsArray())
            .Where(setting => setting!["default"] is not null).DistinctBy(setting => setting.Text("name")).ToList();

        Assert.Equal(
            Catalogue.All.Select(algorithm => algorithm.Name), algorithms.Select(algorithm => algorithm.Text("name")));
        var pairs = algorithms.SelectMany(algorithm => settings.Select(setting => (algorithm, setting)));
        foreach (var (algorithm, setting) in pairs)
        {
            var options = algorithm.Values<string>("options");
            var query = $"algorithm={algorithm.Text("name")}&{setting.Text("name")}={setting.Text("default")}";
            var targets = options.Contains("targets") ? "&targets=a" : "";
            var reply = await api.PostAsync($"/v1/jobs?wait=60&{query}{targets}", "a b");
            Assert.Equal((query, options.Contains(setting.Text("name")) ? 202 : 400), (query, reply.Status));
        }
    }

    internal static string Codes(JsonNode job) =>
        string.Join(' ', job["warnings"]!.AsArray().Select(warning => warning.Text("code")));
}
