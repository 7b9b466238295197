using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Core.Parameters;
using NetAttack.Inputs;

namespace NetAttack.Jobs;

internal enum WeakMeasure { CutOff, Supply }

/// <summary>A request for a network's single points of failure. They take linear time, so they need no job.</summary>
internal sealed class WeakPointQuery
{
    public static readonly Parameter<WeakMeasure> By = Parameter.Choice<WeakMeasure>(
        "by",
        "`cutOff` lists the losses that split a component. `supply` lists those that add unserved demand.",
        example: WeakMeasure.Supply,
        WeakMeasure.CutOff);

    private readonly Arguments given;

    /// <summary>Refuses options that contradict each other.</summary>
    public WeakPointQuery(Arguments given)
    {
        this.given = given;
        if (BySupply || !given.Has(JobParameters.SourceList)) return;
        throw new InputException("unused_option", "'sources' does not apply to by=cutOff. Send by=supply.");
    }

    public static Parameter[] Parameters { get; } = [By, JobParameters.SourceList, JobParameters.Directed];

    public bool BySupply => given.Get(By) == WeakMeasure.Supply;

    public bool IsDirected => given.Get(JobParameters.Directed);

    /// <summary>Where the list may not answer the question that its reader has in mind.</summary>
    public IEnumerable<Warning> Warnings(NetworkFacts facts)
    {
        if (!IsDirected && Direction.Matters(facts))
        {
            yield return Direction.Ignored(facts, "each link is taken to lead both ways");
        }
        if (BySupply || facts.Origin is not { Sources: > 0, Demand: > 0 }) yield break;
        yield return new(
            "supply_ignored",
            "The network has sources and demand, but this list counts nodes. Use by=supply to see who loses supply.");
    }

    /// <summary>The network with the links that the request is about, and the sources that it names.</summary>
    public Network Apply(Network network, NetworkFacts facts)
    {
        if (IsDirected) Direction.Require(facts);
        network = network.Viewed(IsDirected);
        if (!BySupply) return network;
        var sources = JobLists.FindSources(given, network.Names);
        Sources.Require(facts, sources, "by=supply");
        return network.WithSources(sources);
    }
}
