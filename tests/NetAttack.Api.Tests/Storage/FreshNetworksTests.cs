using Microsoft.Extensions.Configuration;
using NetAttack.Api.Infrastructure.Memory;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Api.Tests.Support;
using NetAttack.Core.Graphs;
using NetAttack.Core.Networks;
using NetAttack.Inputs;

namespace NetAttack.Api.Tests.Storage;

public sealed class FreshNetworksTests
{
    private const int Nodes = 200_000;

    private readonly ManualClock clock = new();
    private readonly MemoryBudget budget = new(new ServiceSettings(
        new ConfigurationBuilder().AddInMemoryCollection([new("NetAttack:Limits:MemoryBytes", "64MiB")]).Build()));

    [Fact]
    public void A_network_is_counted_until_it_is_taken_and_only_a_sliver_of_the_budget_is_used()
    {
        var fresh = new FreshNetworks(budget, clock);
        var first = NewGraph();
        var second = NewGraph();
        fresh.Keep(first);
        fresh.Keep(second);

        Assert.Equal(first.Row.NetworkBytes, budget.Taken);
        Assert.Null(fresh.Take(second.Row.Id));
        Assert.Same(first.Network, fresh.Take(first.Row.Id));
        Assert.Null(fresh.Take(first.Row.Id));
        Assert.Equal(0, budget.Taken);
    }

    [Fact]
    public void A_network_that_nobody_takes_goes_and_none_is_kept_without_room()
    {
        var fresh = new FreshNetworks(budget, clock);
        var graph = NewGraph();
        fresh.Keep(graph);
        clock.Advance(FreshNetworks.Life);

        using var everything = new Reservation(budget);
        Assert.True(budget.Grow(everything, budget.Capacity, keepWaiting: () => false));
        fresh.Keep(graph);
        Assert.Null(fresh.Take(graph.Row.Id));
    }

    private static NewGraph NewGraph()
    {
        var network = new Network(new GraphBuilder().Build(Nodes).Graph, NodeNames.Numbered(Nodes), null, []);
        return new(new InputNetwork(network, GraphOrigin.Generated([]), name: null));
    }
}
