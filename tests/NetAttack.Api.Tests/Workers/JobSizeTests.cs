using System.Text.Json;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Api.Workers;
using NetAttack.Core.Parameters;
using NetAttack.Inputs;
using NetAttack.Jobs;

namespace NetAttack.Api.Tests.Workers;

public sealed class JobSizeTests
{
    [Theory]
    [InlineData(1_000_000, "{}", true)]
    [InlineData(100_000_000, "{}", false)]
    [InlineData(1_000_000, """{"fraction": 1e-6}""", false)]
    [InlineData(1_000_000, """{"budget": 50}""", false)]
    [InlineData(100_000, """{"algorithm": "ci"}""", true)]
    [InlineData(100_000, """{"algorithm": "ci", "radius": 10}""", false)]
    [InlineData(100_000, """{"algorithm": "portfolio"}""", true)]
    [InlineData(1_000_000, """{"algorithm": "portfolio"}""", false)]
    [InlineData(1_000_000, """{"algorithm": "portfolio", "effort": "fast"}""", true)]
    [InlineData(3_000, """{"algorithm": "portfolio", "effort": "thorough"}""", true)]
    [InlineData(100_000, """{"algorithm": "portfolio", "effort": "thorough"}""", false)]
    [InlineData(100_000, """{"algorithm": "portfolio", "effort": "thorough", "timeLimit": 2}""", true)]
    public void A_job_is_small_if_it_takes_a_few_seconds(int edges, string options, bool isSmall)
    {
        var given = new Arguments(JobParameters.All);
        given.AddObject("options", JsonElement.Parse(options));
        var graph = new StoredGraph
        {
            Id = Guid.Empty,
            Name = null,
            Nodes = edges / 2,
            Edges = edges,
            IsolatedNodes = 0,
            ProtectedNodes = 0,
            HasCosts = false,
            NamesBytes = 0,
            Origin = GraphOrigin.Generated([]),
        };

        Assert.Equal(isSmall, JobSize.IsSmall(graph, JobOptionRules.Resolve(given, graph, JobLists.None)));
    }
}
