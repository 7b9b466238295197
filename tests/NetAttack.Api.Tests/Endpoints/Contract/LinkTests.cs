using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Endpoints.Contract;

[Collection(nameof(SharedService))]
public sealed class LinkTests(SharedService service)
{
    // A triangle, a dear link from c to d, and a double circuit from d to e.
    private const string Lines = "from,to,repair\na,b,2\nb,c,2\nc,a,3\nc,d,50\nd,e,3\ne,d,3\n";

    private readonly ApiClient api = service.Api;

    [Fact]
    public async Task Every_form_of_a_link_result_is_exact()
    {
        var graph = await api.UploadAsync(Lines, "costColumn=repair");
        string[][] links = [["e", "d"], ["a", "b"]];
        var job = await api.SolveAsync(
            new { graphId = graph.Text("id"), options = new { algorithm = "given", remove = "links", links } });
        var path = job.JobPath();

        var result = await api.JsonAsync($"{path}/result");
        Assert.Equal(
            ("[]", """[["d","e"],["a","b"]]"""), (result["targets"]!.ToJsonString(), result["links"]!.ToJsonString()));
        Assert.Equal(
            """
            {"removed":[0,1,2],"t":[0,0.2,0.4],"largest":[5,4,4],"g":[1,0.8,0.8],
            "secondLargest":[0,1,1],"loops":[1,1,0],"cost":[0,6,8],"pairs":[10,6,6]}
            """.ReplaceLineEndings(""),
            result["trajectory"]!.ToJsonString());
        Assert.Equal((0.4, 8 / 25.0), (result["summary"].Number("rho"), result["summary"].Number("area")));
        Assert.Equal(8 / 63.0 * 0.8, result["summary"].Number("costArea"), 1e-12);
        Assert.Equal(["rank,source,target,cost,largest", "1,d,e,6,4", "2,a,b,2,4"],
            (await api.GetAsync($"{path}/links?format=csv")).CsvLines());
        Assert.Equal("""{"total":1,"items":[{"rank":2,"source":"a","target":"b","cost":2,"largest":4,"ids":[]}]}""",
            (await api.GetAsync($"{path}/links?search=B")).Text);
        Assert.Equal("""{"total":0,"items":[]}""", (await api.GetAsync($"{path}/targets")).Text);
        Assert.Equal(
            [1, 1, 1, 1, 2], (await api.JsonAsync($"{path}/components")).Items().Select(row => row.Whole("component")));
        Assert.Contains("links removed", (await api.GetAsync($"{path}/trajectory?format=svg")).Text);
    }

    [Theory]
    [InlineData("costColumn=repair&maxComponent=4", 4, "")]
    [InlineData("costColumn=repair&maxComponent=3", 5, "")]
    [InlineData("maxComponent=3", 1, "parallel_links")]
    [InlineData("costColumn=repair&budget=3", 0, "nothing_affordable")]
    [InlineData("costColumn=repair&algorithm=given&links=d&links=e&links=c&links=d&budget=55", 6, "")]
    [InlineData(
        "costColumn=repair&algorithm=given&links=a&links=b&links=c&links=d&maxComponent=3&reinsert=true", 50, "")]
    public async Task A_link_job_pays_for_each_circuit_or_says_that_it_does_not(string query, double cost, string codes)
    {
        var job = await api.SolveAsync(Lines, $"remove=links&{query}");

        Assert.Equal((cost, codes), (job["summary"].Number("cost"), QuestionTests.Codes(job)));
    }

    [Fact]
    public async Task Random_links_are_averaged_until_none_is_left_and_the_first_run_is_the_result()
    {
        var job = await api.SolveAsync(
            Lines, "remove=links&algorithm=random&runs=1&maxComponent=1&efficiency=true&spectrum=true");

        var curve = await api.JsonAsync($"{job.JobPath()}/trajectory");
        Assert.Equal([0, 1, 2, 3, 4, 5], curve["runs"].Values<int>("removed"));
        Assert.Equal(curve.Values<int>("largest"), curve["runs"].Values<int>("low"));
        Assert.Equal(
            (0, 0), (curve["efficiency"].Values<double>("value")[^1], curve["eigenvalue"].Values<double>("value")[^1]));
        Assert.Null(job["summary"]!["robustness"]);
    }

    [Fact]
    public async Task A_graph_gives_back_its_weak_links_costs_and_positions()
    {
        var form = ApiClient.Form(
            ("graph", Lines), ("costColumn", "repair"), ("nodes", "id,lon,lat,protected\na,4.5,-52.25,yes\n"));
        var graph = await api.UploadAsync(form);

        Assert.Equal(
            (1, "true true"), (graph.Whole("positionedNodes"), $"{graph["geographic"]} {graph["hasLinkCosts"]}"));
        Assert.Equal(["source,target,cutOff", "c,d,2", "d,e,1"],
            (await api.GetAsync($"{graph.GraphPath()}/weak-links?format=csv")).CsvLines());
        Assert.Equal(["id,cost,protected,x,y", "a,1,true,4.5,-52.25", "b,1,false,,"],
            (await api.GetAsync($"{graph.GraphPath()}/nodes")).CsvLines()[..3]);
        Assert.Equal(["source,target,cost", "a,b,2", "a,c,3", "b,c,2", "c,d,50", "d,e,6"],
            (await api.GetAsync($"{graph.GraphPath()}/edges")).CsvLines());
    }
}
