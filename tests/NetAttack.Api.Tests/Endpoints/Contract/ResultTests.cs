using System.Text.Json.Nodes;
using System.Xml.Linq;
using NetAttack.Api.Tests.Support;
using static System.FormattableString;

namespace NetAttack.Api.Tests.Endpoints.Contract;

[Collection(nameof(SharedService))]
public sealed class ResultTests(SharedService service)
{
    //  a - b - c - d - e
    //   \ /
    //    f
    private const string Kite = "a b\nb c\nc d\nd e\na f\nb f\n";

    private readonly ApiClient api = service.Api;

    [Fact]
    public async Task Every_form_of_a_small_result_is_exact()
    {
        var job = (await api.SolveAsync(Kite, "algorithm=given&targets=c&targets=a&cost=degree&nodeCount=8")).JobPath();

        var result = await api.JsonAsync($"{job}/result");
        Assert.Equal(["c", "a"], result.Values<string>("targets"));
        Assert.Equal(
            """
            {"removed":[0,1,2],"t":[0,0.125,0.25],"largest":[6,3,2],"g":[0.75,0.375,0.25],
            "secondLargest":[1,2,2],"loops":[1,1,0],"cost":[0,2,4],"pairs":[15,4,2]}
            """.ReplaceLineEndings(""),
            result["trajectory"]!.ToJsonString());
        Assert.Equal(5 / 64.0, result["summary"].Number("area"));
        Assert.Equal(
            [
                "removed,t,largest,g,secondLargest,loops,cost,pairs",
                "0,0,6,0.75,1,1,0,15", "1,0.125,3,0.375,2,1,2,4", "2,0.25,2,0.25,2,0,4,2",
            ],
            (await api.GetAsync($"{job}/trajectory?format=csv")).CsvLines());
        Assert.Equal(["rank,node,degree,cost,largest", "1,c,2,2,3", "2,a,2,2,2"],
            (await api.GetAsync($"{job}/targets?format=csv&limit=1")).CsvLines());
        Assert.Equal("""{"total":2,"items":[{"rank":2,"node":"a","degree":2,"cost":2,"largest":2}]}""",
            (await api.GetAsync($"{job}/targets?offset=1")).Text);
        Assert.Equal("""{"total":2,"items":[]}""", (await api.GetAsync($"{job}/targets?offset=99999999999")).Text);
    }

    [Fact]
    public async Task Pieces_are_numbered_largest_first()
    {
        var job = (await api.SolveAsync(Kite, "algorithm=given&targets=c")).JobPath();

        Assert.Equal(["a,1", "b,1", "d,2", "e,2", "f,1", "node,component"],
            (await api.GetAsync($"{job}/components?format=csv")).CsvLines().Order());
    }

    [Theory]
    [InlineData(40_000, 0)]
    [InlineData(600_000, 2)]
    public async Task Pieces_are_the_same_whether_they_were_stored_or_are_found_when_asked_for(
        int nodes, int storedParts)
    {
        var job = await api.SolveAsync(ApiClient.Ring(nodes), "algorithm=given&targets=20000&targets=20003");

        var page = await api.JsonAsync($"{job.JobPath()}/components?offset=19999&limit=4");

        Assert.Equal(nodes - 2, page.Whole("total"));
        Assert.Equal([("19999", 1), ("20001", 2), ("20002", 2), ("20004", 1)],
            page.Items().Select(row => (row.Text("node"), row.Whole("component"))));
        Assert.Equal(storedParts, await service.QueryAsync<long>($"""
            SELECT count(DISTINCT part) FROM netattack.chunks JOIN netattack.jobs ON blob = result_blob
            WHERE id = '{job.Text("id")}' AND part IN ('component', 'remaining_before')
            """));
    }

    [Fact]
    public async Task A_result_with_no_targets_has_every_form()
    {
        var job = (await api.SolveAsync(Kite, "theta=1")).JobPath();

        Assert.Empty((await api.JsonAsync($"{job}/result")).Values<string>("targets"));
        Assert.Single((await api.GetAsync($"{job}/targets?format=csv")).CsvLines());
        Assert.Equal(6, Assert.Single((await api.JsonAsync($"{job}/trajectory?points=4")).Values<int>("largest")));
        Assert.Equal(200, (await api.GetAsync($"{job}/trajectory?format=svg")).Status);
    }

    [Fact]
    public async Task The_spectrum_comes_with_the_trajectory_only_when_asked_for()
    {
        var job = (await api.SolveAsync(Kite, "algorithm=given&targets=c&targets=a&spectrum=true")).JobPath();

        Assert.Equal("""{"removed":[0,1,2],"value":[1,1,0]}""",
            (await api.JsonAsync($"{job}/result"))["trajectory"]!["eigenvalue"]!.ToJsonString());
        Assert.Equal(["eigenvalue", "1", "1", "0"],
            (await api.GetAsync($"{job}/trajectory?format=csv")).CsvLines().Select(line => line.Split(',')[7]));
        Assert.Null((await api.JsonAsync($"{(await api.SolveAsync(Kite)).JobPath()}/trajectory"))["eigenvalue"]);
    }

    [Fact]
    public async Task Pages_windows_and_searches_of_a_result_of_many_chunks_agree_with_the_whole()
    {
        var job = (await LargeJobAsync()).JobPath();
        var whole = await api.JsonAsync($"{job}/result");
        var targets = whole.Values<string>("targets");
        var largest = whole["trajectory"].Values<int>("largest");

        var page = await api.JsonAsync($"{job}/targets?offset=16000&limit=50000");
        Assert.Equal(targets.Length, page.Whole("total"));
        Assert.Equal(
            Enumerable.Range(16_001, 50_000).Select(rank => (rank, targets[rank - 1], largest[rank])),
            page.Items().Select(Row));

        var matches = targets.Select((node, at) => (at + 1, node, largest[at + 1])).Where(
            row => row.node.Contains("77", StringComparison.Ordinal)).ToList();
        var found = await api.JsonAsync($"{job}/targets?search=77&offset=500&limit=1500");
        Assert.Equal(matches.Count, found.Whole("total"));
        Assert.Equal(matches.Skip(500).Take(1500), found.Items().Select(Row));

        var remaining = (await api.GetAsync($"{job}/components?format=csv")).CsvLines()[1..];
        Assert.Equal(Enumerable.Range(0, 200_000).Select(node => Invariant($"{node}")).Except(targets),
            remaining.Select(line => line.Split(',')[0]));
        var pieces = await api.JsonAsync($"{job}/components?offset=30000&limit=20000");
        Assert.Equal(remaining.Length, pieces.Whole("total"));
        Assert.Equal(
            remaining[30_000..50_000],
            pieces.Items().Select(row => Invariant($"{row.Text("node")},{row.Whole("component")}")));

        foreach (var (from, to) in new[] { (0, targets.Length), (10_000, 70_000) })
        {
            var thin = await api.JsonAsync($"{job}/trajectory?points=50&from={from}&to={to}");
            var steps = thin.Values<int>("removed");
            var collapse = Enumerable.Range(from + 1, to - from).MaxBy(step => largest[step - 1] - largest[step]);
            Assert.InRange(steps.Length, 40, 50);
            Assert.Subset(steps.ToHashSet(), new HashSet<int> { from, collapse - 1, collapse, to });
            Assert.Equal(steps.Select(step => largest[step]), thin.Values<int>("largest"));
        }

        static (int, string, int) Row(JsonNode row) => (row.Whole("rank"), row.Text("node"), row.Whole("largest"));
    }

    [Fact]
    public async Task A_result_that_loses_its_chunks_while_it_is_sent_breaks_the_connection()
    {
        var job = await LargeJobAsync();
        // As a delete would, once the targets have gone out.
        await service.QueryAsync<long>($"""
            DELETE FROM netattack.chunks
            WHERE part = 'loops' AND blob = (SELECT result_blob FROM netattack.jobs WHERE id = '{job.Text("id")}')
            """);

        await Assert.ThrowsAsync<HttpRequestException>(() => api.GetAsync($"{job.JobPath()}/result"));
        (await api.GetAsync($"{job.JobPath()}/trajectory?format=csv")).Problem(404, "deleted");
    }

    [Fact]
    public async Task The_plot_is_SVG_and_its_title_stays_text()
    {
        var job = await api.SolveAsync(Kite, "name=%3Cscript%3E");
        var reply = await api.GetAsync($"{job.JobPath()}/trajectory?format=svg");

        Assert.Equal("image/svg+xml", reply.MediaType);
        Assert.Contains(XElement.Parse(reply.Text).Elements(), element => element.Value == "<script>: bpd");
    }

    [Theory]
    [InlineData("=1+1", "'=1+1", "=1+1")]
    [InlineData("@home", "'@home", "@home")]
    [InlineData("-2+3", "'-2+3", "-2+3")]
    [InlineData("-Infinity", "'-Infinity", "-Infinity")]
    [InlineData("\t=1", "\"'\t=1\"", "\"\t=1\"")]
    [InlineData("-5", "-5", "-5")]
    [InlineData("-1.5e3", "-1.5e3", "-1.5e3")]
    [InlineData("say \"hi\", Zoë", "\"say \"\"hi\"\", Zoë\"", "\"say \"\"hi\"\", Zoë\"")]
    public async Task An_id_stays_text_in_a_spreadsheet(string id, string escaped, string verbatim)
    {
        var job = await api.SolveAsync(
            new { edges = new[] { new[] { id, "z" } }, options = new { algorithm = "given", targets = new[] { id } } });

        Assert.Equal($"{escaped},z", (await api.GetAsync($"{job["graph"].GraphPath()}/edges")).CsvLines()[1]);
        Assert.Equal($"1,{escaped},1,1,1", (await api.GetAsync($"{job.JobPath()}/targets?format=csv")).CsvLines()[1]);
        Assert.Equal(
            $"1,{verbatim},1,1,1",
            (await api.GetAsync($"{job.JobPath()}/targets?format=csv&escape=false")).CsvLines()[1]);
        Assert.Equal([id], (await api.JsonAsync($"{job.JobPath()}/result")).Values<string>("targets"));
    }

    [Theory]
    [InlineData("targets?limit=100001", "limit")]
    [InlineData("targets?offset=-1", "offset")]
    [InlineData("components?format=svg", "format")]
    [InlineData("trajectory?points=3", "points")]
    [InlineData("trajectory?from=99", "from")]
    public async Task A_bad_parameter_is_refused_by_name(string request, string named)
    {
        var job = await api.SolveAsync(Kite);

        var reply = await api.GetAsync($"{job.JobPath()}/{request}");

        reply.Problem(400, "invalid_option", named);
    }

    private Task<JsonNode> LargeJobAsync() =>
        api.SolveAsync(new { generate = new { model = "er", nodes = 200_000, meanDegree = 3 } }, "algorithm=random");
}
