using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Endpoints.Contract;

/// <summary>What a job was asked can be read back, and a refusal says which option was at fault.</summary>
[Collection(nameof(SharedService))]
public sealed class JobListTests(SharedService service)
{
    private const string Path = "a b\nb c\nc d\nd e\n";

    private readonly ApiClient api = service.Api;

    [Theory]
    [InlineData("", "protected", "[]")]
    [InlineData("protected=e&protected=a", "protected", """["e","a"]""")]
    [InlineData("algorithm=given&targets=d&targets=b", "targets", """["d","b"]""")]
    [InlineData("algorithm=given&remove=links&links=d&links=c&links=a&links=b", "links", """[["d","c"],["a","b"]]""")]
    public async Task A_list_comes_back_as_it_was_sent(string query, string list, string expected)
    {
        var job = await api.SubmitAsync(Path, query);

        var lists = await api.JsonAsync($"{job.JobPath()}/lists");

        Assert.Equal(expected, lists[list]!.ToJsonString());
        Assert.All(lists.AsObject().Where(other => other.Key != list), other => Assert.Empty(other.Value!.AsArray()));
    }

    [Fact]
    public async Task The_nodes_that_a_graph_protects_are_not_the_jobs_own()
    {
        var job = await api.SubmitAsync("""
            {"edges": [["a", "b"], ["b", "c"]], "nodes": [{"id": "a", "protected": true}],
             "options": {"protected": ["c"]}}
            """);

        Assert.Equal(["c"], (await api.JsonAsync($"{job.JobPath()}/lists")).Values<string>("protected"));
    }

    [Fact]
    public async Task A_label_keeps_only_the_jobs_that_have_exactly_it()
    {
        var label = $"it's {Guid.NewGuid()}";
        var wanted = await api.SubmitAsync(Path, $"label={label}");
        await api.SubmitAsync(Path, $"label={label} too");

        var found = await api.JsonAsync($"/v1/jobs?label={label}");

        Assert.Equal(wanted.Text("id"), Assert.Single(found.Items()).Text("id"));
    }

    [Theory]
    [InlineData("maxComponent=0", "invalid_option", "maxComponent", "0")]
    [InlineData("protected=a&protected=z", "unknown_node", "protected", "z")]
    [InlineData("algorithm=given&remove=links&links=a&links=c", "unknown_link", "links", "a – c")]
    public async Task A_refusal_names_the_option_and_its_value(string query, string code, string option, string value)
    {
        var problem = (await api.PostAsync($"/v1/jobs?{query}", Path)).Problem(400, code);

        Assert.Equal((option, value), (problem.Text("option"), problem.Text("value")));
        Assert.Equal(code == "invalid_option", problem["expected"] is not null);
    }
}
