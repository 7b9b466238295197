using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Core.Parameters;
using NetAttack.Inputs;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Pipeline;

namespace NetAttack.Jobs;

/// <summary>A job whose options have been checked against its network, so that it can run.</summary>
/// <param name="Warnings">Where the job may not answer the question that its sender has in mind.</param>
internal sealed record JobPlan(JobOptions Options, JobLists Lists, Warning[] Warnings)
{
    /// <summary>Whether <see cref="Of"/> needs the network itself, and not only the facts about it.</summary>
    public static bool NeedsNetwork(Arguments given, NetworkFacts facts) =>
        JobParameters.All.Any(option => option.IsList && given.Has(option))
        || given.Has(JobParameters.Share)
        || facts.HasCosts
        || facts.ProtectedNodes > 0;

    /// <summary>What <see cref="Of"/> allocates beside the network, to find links and check the goal.</summary>
    public static long WorkingBytes(Arguments given, NetworkFacts facts)
    {
        var directed = given.Get(JobParameters.Directed);
        var links = facts.LinkCount(directed);
        if (given.Has(JobParameters.Share)) return (80L * facts.Nodes) + (48L * links);

        // Checking what is protected takes the strong components, and so the reversed arcs.
        if (directed) return (48L * facts.Nodes) + (32L * links);
        return (12L * facts.Nodes) + (given.Has(JobParameters.ProtectedLinks) ? 32L * links : 0);
    }

    /// <summary>
    /// The plan for a caller in this process, who gets the strongest algorithm unless it names another.
    /// </summary>
    public static JobPlan Strongest(Arguments given, InputNetwork input)
    {
        if (!given.Has(JobParameters.AlgorithmChoice))
        {
            given.AddText(JobParameters.AlgorithmChoice.Name, Catalogue.Strongest.Name);
        }
        JobOptionRules.Check(given);
        return Of(given, input.Facts, input.Network);
    }

    /// <param name="given">Options that have passed <see cref="JobOptionRules.Check"/>.</param>
    /// <param name="network">May be null unless <see cref="NeedsNetwork"/>.</param>
    public static JobPlan Of(Arguments given, NetworkFacts facts, Network? network)
    {
        if (given.Get(JobParameters.Directed)) Direction.Require(facts);
        var lists = network is null ? JobLists.None : JobLists.Resolve(given, network);
        var options = JobOptionRules.Resolve(given, facts, lists);
        if (network is not null) Solver.Validate(network.Graph, lists.Complete(options, network));
        return new(options, lists, [.. JobWarnings.Of(options, facts)]);
    }
}
