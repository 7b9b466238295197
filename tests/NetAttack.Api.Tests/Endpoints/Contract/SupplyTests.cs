using System.Text.Json.Nodes;
using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Endpoints.Contract;

[Collection(nameof(SharedService))]
public sealed class SupplyTests(SharedService service)
{
    // Two pumps lift from the lake to a ring of a, b and c. One pipe feeds d from there, and a longer dead end e and f.
    private const string Town = """
        [JUNCTIONS]
        a 0 0
        b 0 10
        c 0 5
        d 0 30
        e 0 2
        f 0 3
        [RESERVOIRS]
        lake 50
        [PIPES]
        ab a b 1 1 1
        bc b c 1 1 1
        ca c a 1 1 1
        =main b d 1 1 1
        lane c e 1 1 1
        end e f 1 1 1
        [PUMPS]
        p1 lake a POWER 1
        p2 lake a POWER 1
        [OPTIONS]
        Units LPS
        """;

    private const string Path = "well a\na b\nb c\n";

    private readonly ApiClient api = service.Api;

    [Fact]
    public async Task Every_form_of_a_supply_result_is_exact()
    {
        var job = await api.SolveAsync(Town, "objective=supply&remove=links&budget=1");
        var path = job.JobPath();

        var result = await api.JsonAsync($"{path}/result");
        Assert.Equal("portfolio", job["options"].Text("algorithm"));
        Assert.Empty(Warnings(job));
        Assert.Equal([30, 50, 30], Figures(result["summary"]!, "unserved", "demand", "bound"));
        Assert.Equal([0, 30], result["trajectory"].Values<double>("unserved"));
        Assert.Equal("""[["=main"]]""", result["linkIds"]!.ToJsonString());
        Assert.Equal(
            """{"rank":1,"source":"b","target":"d","cost":1,"largest":6,"ids":["=main"],"unserved":30}""",
            (await api.JsonAsync($"{path}/links?search=MAIN")).Items().Single().ToJsonString());
        Assert.Empty((await api.JsonAsync($"{path}/links?search=lane")).Items());
        Assert.Equal(
            ["rank,source,target,cost,largest,ids,unserved", "1,b,d,1,6,'=main,30"],
            await CsvAsync($"{path}/links?format=csv"));
        var curve = await CsvAsync($"{path}/trajectory?format=csv");
        Assert.Equal(["unserved", "0", "30"], curve.Select(line => line.Split(',')[^1]));
        var pieces = (await api.JsonAsync($"{path}/components")).Items();
        Assert.Equal("d", pieces.Single(row => row.Number("unservedShare") == 1).Text("node"));
        var finding = await api.JsonAsync($"{path}/finding");
        Assert.Equal("Losing pipe =main leaves 60% of the demand (30 L/s) without water.", finding.Text("headline"));
        Assert.Equal(
            "It is proved that no single failure can leave more demand unserved. More failures together may do more.",
            finding.Text("certainty"));
        Assert.Contains("real losses can be larger", finding.Text("assumption"));
        (await api.GetAsync($"{path}/alternatives")).Problem(409, "no_alternatives", "alternatives");
    }

    [Fact]
    public async Task Alternatives_are_listed_worst_first_and_a_pair_of_pumps_costs_two()
    {
        var job = await api.SolveAsync(Town, "objective=supply&remove=links&budget=2&alternatives=3");
        var path = $"{job.JobPath()}/alternatives";

        Assert.Equal(
            """
            {"total":3,"complete":true,"items":[{"rank":2,"targets":[],"links":[["a","lake"]],
            "ids":[["p1","p2"]],"cost":2,"unserved":50}]}
            """.ReplaceLineEndings(""),
            (await api.GetAsync($"{path}?offset=1&limit=1")).Text);
        var rest = (await api.JsonAsync($"{path}?offset=1")).Items();
        Assert.Equal([50, 40], rest.Select(row => row.Number("unserved")));
        Assert.Empty((await api.JsonAsync($"{path}?offset=9")).Items());
        Assert.Equal(
            ["rank,cost,unserved,links,ids", "1,2,50,a – b|a – c,ab|ca", "2,2,50,a – lake,p1|p2"],
            (await CsvAsync($"{path}?format=csv"))[..3]);
    }

    [Fact]
    public async Task Named_sources_replace_the_graphs_own_and_every_other_node_counts_one()
    {
        var job = await api.SolveAsync(Path, "objective=supply&budget=1&alternatives=5&sources=well&protected=a");
        var replaced = await api.SolveAsync(Town, "objective=supply&remove=links&budget=1&sources=f");

        Assert.Equal(1, job["options"].Whole("sourceCount"));
        Assert.Equal(["well"], (await api.JsonAsync($"{job.JobPath()}/lists")).Values<string>("sources"));
        Assert.Equal(
            ["rank,cost,unserved,targets", "1,1,3,well", "2,1,2,b", "3,1,1,c"],
            await CsvAsync($"{job.JobPath()}/alternatives?format=csv"));
        Assert.Equal(
            ["rank,node,degree,cost,largest,unserved", "1,well,1,1,3,3"],
            await CsvAsync($"{job.JobPath()}/targets?format=csv"));
        Assert.Equal(
            ["node,component,unservedShare", "a,1,1", "b,1,1", "c,1,1"],
            await CsvAsync($"{job.JobPath()}/components?format=csv"));
        Assert.Equal(47, replaced["summary"].Number("unserved"));
    }

    [Theory]
    [InlineData("share=0.6", 1, 30, "")]
    [InlineData("share=0.9", 2, 50, "")]
    [InlineData("budget=1&protectedLinks=d&protectedLinks=b", 1, 5, "")]
    [InlineData("budget=0.5", 0, 0, "nothing_affordable")]
    [InlineData("algorithm=given&links=e&links=f&links=c&links=e&links=b&links=d&share=0.1", 2, 5, "")]
    [InlineData("algorithm=given&links=e&links=f&links=c&links=e&reinsert=true", 1, 5, "")]
    [InlineData("algorithm=given&links=e&links=f&share=0.5", 1, 3, "limit_not_reached")]
    [InlineData("algorithm=random&budget=8", 8, 50, "weak_for_budget")]
    public async Task Each_goal_is_met_as_stated(string query, double cost, double unserved, string warnings)
    {
        var job = await api.SolveAsync(Town, $"objective=supply&remove=links&{query}");

        Assert.Equal([cost, unserved], Figures(job["summary"]!, "cost", "unserved"));
        Assert.Equal(warnings, string.Join(' ', Warnings(job)));
    }

    [Fact]
    public async Task Another_objective_warns_and_still_reports_the_unserved_demand()
    {
        var job = await api.SolveAsync(Town, "algorithm=given&targets=c");
        var plain = await api.SolveAsync(Path, "algorithm=given&targets=a");

        Assert.Equal(["supply_ignored"], Warnings(job));
        Assert.Equal(10, job["summary"].Number("unserved"));
        Assert.Contains("20% of the demand", (await api.JsonAsync($"{job.JobPath()}/finding")).Text("assumption"));
        Assert.DoesNotContain("unserved", (await api.GetAsync($"{plain.JobPath()}/result")).Text);
    }

    [Fact]
    public async Task Single_losses_are_listed_by_supply_and_a_pair_of_pumps_is_none()
    {
        var town = (await api.UploadAsync(Town)).GraphPath();
        var path = (await api.UploadAsync(Path)).GraphPath();

        Assert.Equal(
            ["source,target,cutOff,ids,unserved", "b,d,1,=main,30", "c,e,2,lane,5", "e,f,1,end,3"],
            await CsvAsync($"{town}/weak-links?by=supply&format=csv&escape=false"));
        var bridges = (await api.JsonAsync($"{town}/weak-links")).Items();
        Assert.Equal(["=main", "end", "lane"], bridges.SelectMany(row => row.Values<string>("ids")).Order());
        Assert.Equal(
            ["node,cutOff,unserved", "well,0,3", "a,1,3", "b,1,2", "c,0,1"],
            await CsvAsync($"{path}/weak-nodes?by=supply&sources=well&format=csv"));
        (await api.GetAsync($"{path}/weak-nodes?by=supply")).Problem(400, "no_sources", "'sources'");
        (await api.GetAsync($"{path}/weak-nodes?by=supply&sources=z")).Problem(400, "unknown_node", "z");
        (await api.GetAsync($"{path}/weak-links?sources=well")).Problem(400, "unused_option", "by=supply");
    }

    [Theory]
    [InlineData("objective=supply&budget=1", "no_sources", "'sources'")]
    [InlineData("objective=supply&sources=well", "missing_option", "'share'")]
    [InlineData("objective=supply&sources=z&budget=1", "unknown_node", "'sources'")]
    [InlineData("objective=supply&share=0", "invalid_option", "'share'")]
    [InlineData("objective=supply&share=0.5&budget=1", "conflicting_options", "'share'")]
    [InlineData("objective=supply&maxComponent=2", "unused_option", "'maxComponent'")]
    [InlineData("objective=supply&budget=1&algorithm=bpd", "unused_option", "portfolio")]
    [InlineData("objective=supply&share=0.5&alternatives=2", "unused_option", "'alternatives'")]
    [InlineData("algorithm=portfolio&budget=1&alternatives=2", "unused_option", "'alternatives'")]
    [InlineData("share=0.5", "unused_option", "'share'")]
    [InlineData("sources=well&sourceCount=2", "conflicting_options", "'sourceCount'")]
    [InlineData("protectedLinks=a&protectedLinks=b", "unused_option", "remove=links")]
    [InlineData("remove=links&protectedLinks=a&protectedLinks=c", "unknown_link", "'protectedLinks'")]
    [InlineData("remove=links&maxComponent=1&protectedLinks=a&protectedLinks=b", "protected_infeasible", "links")]
    [InlineData(
        "remove=links&algorithm=given&links=a&links=b&protectedLinks=b&protectedLinks=a", "protected_target", "a")]
    [InlineData("objective=supply&sources=well&share=1&protected=well&protected=a", "protected_infeasible", "67%")]
    public async Task A_question_that_cannot_be_answered_is_refused(string query, string code, string word) =>
        (await api.PostAsync($"/v1/jobs?{query}", Path)).Problem(400, code, word);

    [Fact]
    public async Task Links_cannot_cut_off_what_a_source_serves_at_its_own_node() =>
        (await api.PostAsync("/v1/jobs?objective=supply&remove=links&share=1&sources=d", Town))
            .Problem(400, "share_unreachable", "40%");

    private static IEnumerable<string> Warnings(JsonNode job) =>
        job["warnings"]!.AsArray().Select(warning => warning.Text("code"));

    private static IEnumerable<double> Figures(JsonNode summary, params string[] names) => names.Select(summary.Number);

    private async Task<string[]> CsvAsync(string path) => (await api.GetAsync(path)).CsvLines();
}
