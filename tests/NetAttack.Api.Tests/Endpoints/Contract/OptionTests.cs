using System.Text.Json.Nodes;
using NetAttack.Api.Tests.Support;
using static NetAttack.Api.Tests.Support.ApiClient;

namespace NetAttack.Api.Tests.Endpoints.Contract;

[Collection(nameof(SharedService))]
public sealed class OptionTests(SharedService service)
{
    private const string Path = "a b\nb c\nc d\nd e\n";

    private readonly ApiClient api = service.Api;

    [Theory]
    [InlineData("",
        "algorithm=bpd objective=dismantle theta=0.01 x=12 reinsert=true seed=1 cost=unit order=native spectrum=false")]
    [InlineData("algorithm=ci&maxComponent=2&seed=-3",
        "algorithm=ci objective=dismantle maxComponent=2 radius=4 reinsert=true seed=-3 cost=unit order=native "
        + "spectrum=false")]
    [InlineData("algorithm=random&objective=decycle&spectrum=True",
        "algorithm=random objective=decycle reinsert=false seed=1 cost=unit order=native spectrum=true")]
    [InlineData("algorithm=portfolio&budget=2&cost=degree&order=native",
        "algorithm=portfolio objective=dismantle budget=2 seed=1 effort=normal cost=degree order=early spectrum=false")]
    [InlineData("algorithm=given&targets=c&targets=a&protected=e&protected=e",
        "algorithm=given objective=dismantle reinsert=false seed=1 cost=unit protectedCount=1 order=native "
        + "givenCount=2 spectrum=false")]
    [InlineData("algorithm=given&targets=c&objective=decycle&seed=2&seed=2.0",
        "algorithm=given objective=decycle reinsert=false seed=2 cost=unit order=native givenCount=1 spectrum=false")]
    [InlineData("algorithm=degree&adaptive=false&label=B&efficiency=true",
        "algorithm=degree objective=dismantle theta=0.01 reinsert=true adaptive=false seed=1 cost=unit order=native "
        + "spectrum=false efficiency=true label=B")]
    [InlineData("remove=links&budget=1",
        "algorithm=portfolio objective=dismantle remove=links budget=1 seed=1 effort=normal cost=unit order=early "
        + "spectrum=false")]
    public async Task A_job_reports_the_options_that_apply_to_it(string query, string expected)
    {
        var options = (await api.SolveAsync(Path, query))["options"]!.AsObject();

        // Its default is tuning, so only its presence is fixed.
        Assert.Equal(options.Text("algorithm") is "bpd" or "ci", options.Remove("fraction"));
        Assert.Equal(expected, string.Join(' ', options.Select(option => $"{option.Key}={option.Value}")));
    }

    [Theory]
    [InlineData("thetta=0.1", "unknown_option", "thetta")]
    [InlineData("Theta=0.1", "unknown_option", "Theta")]
    [InlineData("algorithm=bdp", "invalid_option", "algorithm")]
    [InlineData("algorithm=1", "invalid_option", "algorithm")]
    [InlineData("theta=0", "invalid_option", "theta")]
    [InlineData("theta=1.0000000000000000001", "invalid_option", "theta")]
    [InlineData("theta=0,5", "invalid_option", "theta")]
    [InlineData("theta=", "invalid_option", "theta")]
    [InlineData("x=NaN", "invalid_option", "x")]
    [InlineData("x=50.1", "invalid_option", "x")]
    [InlineData("fraction=0.6", "invalid_option", "fraction")]
    [InlineData("maxComponent=0", "invalid_option", "maxComponent")]
    [InlineData("budget=-1", "invalid_option", "budget")]
    [InlineData("budget=1e999", "invalid_option", "budget")]
    [InlineData("algorithm=ci&radius=11", "invalid_option", "radius")]
    [InlineData("algorithm=ci&radius=2.5", "invalid_option", "radius")]
    [InlineData("seed=9223372036854775808", "invalid_option", "64-bit")]
    [InlineData("reinsert=yes", "invalid_option", "reinsert")]
    [InlineData("wait=301", "invalid_option", "wait")]
    [InlineData("name=a%00b", "invalid_option", "name")]
    [InlineData("encoding=klingon", "invalid_option", "encoding")]
    [InlineData("seed=1&seed=2", "repeated_option", "seed")]
    [InlineData("theta=0.5&budget=1", "conflicting_options", "budget")]
    [InlineData("protectedCount=2", "conflicting_options", "'protected'")]
    [InlineData("algorithm=given&targets=a&givenCount=2", "conflicting_options", "givenCount")]
    [InlineData("radius=4", "unused_option", "radius")]
    [InlineData("algorithm=ci&x=12", "unused_option", "'x'")]
    [InlineData("algorithm=degree&fraction=0.1", "unused_option", "fraction")]
    [InlineData("effort=fast", "unused_option", "effort")]
    [InlineData("timeLimit=5", "unused_option", "timeLimit")]
    [InlineData("targets=a", "unused_option", "targets")]
    [InlineData("algorithm=portfolio&reinsert=true", "unused_option", "reinsert")]
    [InlineData("objective=decycle&theta=0.5", "unused_option", "theta")]
    [InlineData("adaptive=false", "unused_option", "degree, betweenness")]
    [InlineData("algorithm=betweenness&adaptive=false&fraction=0.1", "unused_option", "fraction")]
    [InlineData("runs=5", "unused_option", "random")]
    [InlineData("algorithm=random&runs=10001", "invalid_option", "runs")]
    [InlineData("label=a%0Ab", "invalid_option", "label")]
    [InlineData("algorithm=bpd&objective=area", "unused_option", "objective=area")]
    [InlineData("remove=links&algorithm=ci", "unused_option", "portfolio, random, given, betweenness")]
    [InlineData("remove=links&objective=area", "unused_option", "objective=area")]
    [InlineData("remove=links&protected=a", "unused_option", "protected")]
    [InlineData("remove=links&cost=degree", "unused_option", "cost=degree")]
    [InlineData("remove=links&cost=given", "no_costs", "costColumn")]
    [InlineData("remove=links&algorithm=given&targets=a", "unused_option", "targets")]
    [InlineData("algorithm=given&links=a&links=b", "unused_option", "remove=links")]
    [InlineData("remove=links&algorithm=given&links=a", "invalid_option", "partner")]
    [InlineData("remove=links&algorithm=given&links=a&links=c", "unknown_link", "'a' to 'c'")]
    [InlineData("remove=links&algorithm=given&links=a&links=b&links=b&links=a", "repeated_link", "'b' to 'a'")]
    [InlineData("algorithm=given&targets=a&order=early", "unused_option", "order")]
    [InlineData("algorithm=given", "missing_option", "targets")]
    [InlineData("cost=given", "no_costs", "cost")]
    [InlineData("protected=a&protected=zed", "unknown_node", "'zed'")]
    [InlineData("algorithm=given&targets=a%00", "unknown_node", @"'a\u0000'")]
    [InlineData("algorithm=given&targets=b&targets=a&targets=b", "repeated_node", "'b'")]
    [InlineData("algorithm=given&targets=a&targets=d&protected=d", "protected_target", "'d'")]
    [InlineData("maxComponent=2&protected=a&protected=b&protected=c", "protected_infeasible", "protected")]
    [InlineData("callbackUrl=http://example.org/", "callback_not_allowed", "callbackUrl")]
    public async Task A_bad_option_is_refused_by_name_and_nothing_is_stored(string query, string code, string named)
    {
        var before = await service.StoredRowsAsync();

        (await api.PostAsync($"/v1/jobs?{query}", Path)).Problem(400, code, named);

        Assert.Equal(before, await service.StoredRowsAsync());
    }

    [Theory]
    [InlineData("""{"seed": 1, "seed": 2}""", "repeated_option", "seed")]
    [InlineData("""{"wait": 2}""", "repeated_option", "wait")]
    [InlineData("""{"theta": [0.1]}""", "invalid_option", "theta")]
    [InlineData("""{"theta": true}""", "invalid_option", "theta")]
    [InlineData("""{"protected": "a"}""", "invalid_option", "protected")]
    [InlineData("""{"protected": [null]}""", "invalid_option", "protected")]
    [InlineData("""{"links": ["a", "b"]}""", "invalid_option", "pairs")]
    [InlineData("""{"colour": null}""", "unknown_option", "colour")]
    [InlineData("[]", "invalid_request", "options")]
    public async Task A_bad_option_in_JSON_is_refused_by_name(string options, string code, string named) =>
        (await api.PostAsync("/v1/jobs?wait=1", $$"""{"edges": [["a", "b"]], "options": {{options}}}"""))
            .Problem(400, code, named);

    [Fact]
    public async Task Options_mean_the_same_in_the_query_a_form_and_JSON()
    {
        JsonNode[] jobs =
        [
            await api.SolveAsync("1 2\n2 3\n3 4\n", "algorithm=ci&radius=2&theta=0.5&protected=2&protected=4"),
            await api.SolveAsync(
                Form(("radius", "2"), ("graph", "1 2\n2 3\n3 4\n"), ("protected", "2"), ("protected", "4"), ("x", "")),
                "algorithm=ci&theta=0.5"),
            await api.SolveAsync("""
                {"options": {"radius": 2.0, "theta": 0.5, "protected": [2, "4"], "x": null},
                 "edges": [[1, 2], [2, 3], [3, 4]]}
                """, "algorithm=ci"),
        ];

        Assert.Single(jobs.Select(job => job["options"]!.ToJsonString()).Distinct());
        foreach (var job in jobs)
        {
            Assert.Equal(["3"], (await api.JsonAsync($"{job.JobPath()}/result")).Values<string>("targets"));
        }
    }

    [Theory]
    [InlineData("algorithm=bpd", "")]
    [InlineData("algorithm=portfolio&timeLimit=60&budget=2", "protected=a")]
    [InlineData("algorithm=given", "targets=b&targets=d")]
    public async Task A_jobs_own_options_can_be_sent_back_beside_its_lists(string query, string lists)
    {
        var first = await api.SolveAsync(
            Form(("graph", Path), ("nodes", "id,protected\nc,true\n")), $"{query}&{lists}");

        var again = await api.SolveAsync(
            new { graphId = first["graph"].Text("id"), options = first["options"] }, lists);

        Assert.Equal(first["options"]!.ToJsonString(), again["options"]!.ToJsonString());
    }

    [Theory]
    [InlineData("0.29", 29)]
    [InlineData("2.9E-01", 29)]
    [InlineData("1e-300", 1)]
    public async Task Theta_is_taken_in_decimal(string theta, int limit) =>
        Assert.Equal(limit, (await api.SolveAsync(Ring(100), $"theta={theta}"))["summary"].Whole("componentLimit"));

    [Fact]
    public async Task A_stored_graphs_costs_and_protected_nodes_apply_to_its_jobs()
    {
        var graph = await api.UploadAsync(
            Form(("graph", Path), ("nodes", "id,cost,protected\nb,0.5,false\nc,,true\nd,2,false\n")));

        var job = await api.SolveAsync(new { graphId = graph.Text("id"), options = new { maxComponent = 1 } });

        Assert.Equal(("given", 1, 2.5),
            (job["options"].Text("cost"), job["options"].Whole("protectedCount"), job["summary"].Number("cost")));
        Assert.Equal("missing_costs", Assert.Single(job["warnings"]!.AsArray()).Text("code"));
        var refused = await api.PostAsync("/v1/jobs?maxComponent=1&protected=b", new { graphId = graph.Text("id") });
        refused.Problem(400, "protected_infeasible");
    }

    [Fact]
    public async Task Replaying_a_jobs_targets_gives_its_curve()
    {
        var own = await api.SolveAsync(
            new { generate = new { model = "scaleFree", nodes = 3000, meanDegree = 4, gamma = 3 } });
        var result = await api.JsonAsync($"{own.JobPath()}/result");

        var replay = await api.SolveAsync(
            new
            {
                graphId = own["graph"].Text("id"),
                options = new
                {
                    algorithm = "given",
                    targets = result["targets"],
                }
            });

        Assert.Equal(
            result["trajectory"]!.ToJsonString(),
            (await api.JsonAsync($"{replay.JobPath()}/trajectory")).ToJsonString());
        Assert.Null(replay["summary"]!["componentLimit"]);
    }
}
