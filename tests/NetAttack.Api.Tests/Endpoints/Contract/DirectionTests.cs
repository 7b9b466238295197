using System.Text.Json.Nodes;
using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Endpoints.Contract;

[Collection(nameof(SharedService))]
public sealed class DirectionTests(SharedService service)
{
    // A diamond from app to log, whose two cycles share the arc back from log. The cli leads in and is on no cycle.
    private const string Pairs = "app web\napp data\nweb log\ndata log\nlog app\ncli app\n";

    private const string Dot = """
        digraph {
          app [pos="0,0"]; web [pos="1,1"]; data [pos="1,-1"]; log [pos="2,0"]; cli [pos="-1,0"]
          app -> { web data } -> log
          log -> app [name=hook]
          cli -> app
          cli -> cli
        }
        """;

    private readonly ApiClient api = service.Api;

    [Fact]
    public async Task Every_form_of_a_feedback_arc_set_names_arcs()
    {
        var job = await api.SolveAsync(Dot, "directed=true&objective=decycle&remove=links");
        var path = job.JobPath();

        Assert.Empty(Warnings(job));
        Assert.True(job["options"]!["directed"]!.GetValue<bool>());
        var result = await api.JsonAsync($"{path}/result");
        Assert.Equal(["cli>cli", "log>app"], Links(result).Order());
        Assert.Equal(2.0 / 7, result["summary"].Number("rho"));
        Assert.Equal(4, result["trajectory"].Values<int>("largest")[0]);
        var row = Assert.Single((await api.JsonAsync($"{path}/links?search=hook")).Items());
        Assert.Equal(("log", "app"), (row.Text("source"), row.Text("target")));
        var pieces = (await api.JsonAsync($"{path}/components")).Items();
        Assert.Equal(5, pieces.Select(piece => piece.Whole("component")).Distinct().Count());
        Assert.Contains("cli → cli", (await api.JsonAsync($"{path}/finding")).Text("headline"));
        Assert.Contains("cli → cli", await TextAsync($"{path}/report"));
        var features = JsonNode.Parse(await TextAsync($"{path}/geojson"))!["features"]!.AsArray();
        Assert.DoesNotContain(features, feature => feature!["properties"].Text("state") == "cutOff");
        var failed = features.Select(feature => feature!["properties"]).Where(link => link.Text("state") == "failed");
        Assert.Equal(["log>app", "cli>cli"], failed.Select(link => $"{link.Text("source")}>{link.Text("target")}"));
    }

    [Fact]
    public async Task One_option_keeps_and_follows_the_direction_of_a_plain_list()
    {
        var job = await api.SolveAsync(Pairs, "directed=true&algorithm=given&targets=app");

        var target = Assert.Single((await api.JsonAsync($"{job.JobPath()}/targets")).Items());
        Assert.Equal((4, 1), (target.Whole("degree"), target.Whole("largest")));
        var graphId = job["graph"].Text("id");
        var again = new { graphId, options = new { directed = true, objective = "decycle" } };
        Assert.Equal(1, (await api.SolveAsync(again))["summary"].Whole("targetCount"));
    }

    [Fact]
    public async Task Edges_are_listed_as_arcs_only_on_request()
    {
        var graph = await api.UploadAsync("digraph { b -> a -> b -> c -> c }");

        Assert.Equal((2, 3), (graph.Whole("edges"), graph.Whole("arcs")));
        Assert.Equal(3, (await api.GetAsync($"{graph.GraphPath()}/edges")).CsvLines().Length);
        var arcs = (await api.GetAsync($"{graph.GraphPath()}/edges?directed=true")).CsvLines();
        Assert.Equal(["a,b", "b,a", "b,c", "c,c"], arcs[1..].Order());
    }

    [Fact]
    public async Task A_graph_without_direction_refuses_directed_questions()
    {
        var graph = await api.UploadAsync(Pairs);

        Assert.Null(graph["arcs"]);
        var job = new { graphId = graph.Text("id"), options = new { directed = true, objective = "decycle" } };
        (await api.PostAsync("/v1/jobs", job)).Problem(400, "no_direction", "directed=true");
        foreach (var part in new[] { "edges", "weak-nodes", "weak-links" })
        {
            (await api.GetAsync($"{graph.GraphPath()}/{part}?directed=true")).Problem(400, "no_direction");
        }
    }

    [Theory]
    [InlineData("algorithm=bpd", "unused_option", "objective=decycle, by portfolio")]
    [InlineData("objective=pairs&budget=1", "unused_option", "objective=decycle, by portfolio")]
    [InlineData("objective=decycle&spectrum=true", "unused_option", "undirected")]
    [InlineData("algorithm=given&remove=links&links=app&links=log", "unknown_link", "the other way")]
    public async Task What_cannot_follow_direction_is_refused(string query, string code, string words) =>
        (await api.PostAsync($"/v1/jobs?directed=true&{query}", Pairs)).Problem(400, code, words);

    [Fact]
    public async Task Opposite_arcs_are_separate_links()
    {
        const string query = "directed=true&objective=decycle&remove=links&protectedLinks=a&protectedLinks=b";

        var job = await api.SolveAsync("a b\nb a\n", query);

        Assert.Equal(["b>a"], Links(await api.JsonAsync($"{job.JobPath()}/result")));
    }

    [Theory]
    [InlineData("digraph { a -> b -> c -> b }", "direction_ignored")]
    [InlineData("digraph { a -> b -> c -> b -> a }", "")]
    [InlineData("graph { a -- b -- c }", "")]
    public async Task An_undirected_job_warns_of_a_one_way_arc(string file, string codes) =>
        Assert.Equal(codes, string.Join(' ', Warnings(await api.SolveAsync(file, "maxComponent=2"))));

    [Fact]
    public async Task Without_direction_the_links_outside_a_spanning_forest_are_cut()
    {
        var job = await api.SolveAsync(Pairs, "objective=decycle&remove=links");

        Assert.Equal(2, job["summary"].Whole("targetCount"));
        var trajectory = await api.JsonAsync($"{job.JobPath()}/trajectory");
        Assert.Equal([2, 1, 0], trajectory.Values<int>("loops"));
    }

    [Fact]
    public async Task Weak_points_follow_direction()
    {
        var path = (await api.UploadAsync(Pairs, "directed=true")).GraphPath();

        var nodes = (await api.GetAsync($"{path}/weak-nodes?directed=true&format=csv")).CsvLines();
        Assert.Equal(["app,2", "log,2"], nodes[1..].Order());
        var links = (await api.GetAsync($"{path}/weak-links?directed=true&format=csv")).CsvLines();
        Assert.Equal("log,app,3", links[1]);
        var undirected = (await api.GetAsync($"{path}/weak-links?format=csv")).CsvLines();
        Assert.Equal(["app,cli,1"], undirected[1..]);
    }

    [Fact]
    public async Task Weak_links_by_supply_include_arcs_on_no_cycle()
    {
        var path = (await api.UploadAsync(Pairs, "directed=true")).GraphPath();

        var links = await api.GetAsync($"{path}/weak-links?directed=true&by=supply&sources=cli&format=csv");

        Assert.Equal("cli,app,0,4", links.CsvLines()[1]);
    }

    [Fact]
    public async Task Direction_is_part_of_a_request_only_where_the_job_follows_it()
    {
        var key = $"{Guid.NewGuid()}";
        static object Request(string tail, string head) =>
            new { directed = true, edges = new[] { new[] { tail, head } } };

        var first = await api.SubmitAsync(Request("1", "2"), "objective=decycle", key);
        var reversed = await api.PostAsync("/v1/jobs?objective=decycle", Request("2", "1"), key);
        Assert.Equal(first.Text("id"), reversed.Json(reversed.Status).Text("id"));

        await api.SubmitAsync(Request("1", "2"), "objective=decycle&directed=true", $"{key}d");
        var reused = await api.PostAsync("/v1/jobs?objective=decycle&directed=true", Request("2", "1"), $"{key}d");
        reused.Problem(422, "idempotency_key_reused");
    }

    private static IEnumerable<string> Links(JsonNode result) =>
        result["links"]!.AsArray().Select(link => $"{link![0]}>{link[1]}");

    private static IEnumerable<string> Warnings(JsonNode job) =>
        job["warnings"]!.AsArray().Select(warning => warning.Text("code"));

    private async Task<string> TextAsync(string path) => (await api.GetAsync(path)).Text;
}
