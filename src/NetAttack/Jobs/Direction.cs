using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Inputs;

namespace NetAttack.Jobs;

/// <summary>What the option directed needs of a network, and what is said where a question leaves it out.</summary>
internal static class Direction
{
    /// <summary>The network with the links that a question is about: its edges, or its arcs.</summary>
    public static Network Viewed(this Network network, bool directed) => directed ? network.AsDirected() : network;

    /// <summary>A link by its ends, as people read it.</summary>
    public static string LinkName(string source, string target, bool directed) =>
        directed ? $"{source} → {target}" : $"{source} – {target}";

    /// <summary>Refuses a directed question about a network whose direction was not kept.</summary>
    public static void Require(NetworkFacts network)
    {
        if (network.Origin.Arcs is not null) return;
        var advice = network.Origin switch
        {
            { Reading: null } => "A generated graph has none. Leave the option out.",
            { IsDirected: true } => "An earlier release stored this graph without it. Upload the file again.",
            _ => "Its file declares none. Upload it with directed=true, which reads each link as source to target.",
        };
        throw new InputException("no_direction", $"directed=true needs a graph whose direction was kept. {advice}")
        {
            Option = JobParameters.Directed.Name,
        };
    }

    /// <summary>Whether some link leads one way only, or may do so in a graph that an earlier release stored.</summary>
    public static bool Matters(NetworkFacts network) => network.Origin.IsDirected && network.OneWayArcs is not 0;

    /// <param name="effect">What is done in place of following direction, without a full stop.</param>
    /// <param name="canFollow">Whether the same question can be asked with direction.</param>
    public static Warning Ignored(NetworkFacts network, string effect, bool canFollow = true)
    {
        var step = network.Origin.Arcs is null ? "upload the file again, and send" : "send";
        var advice = canFollow
            ? $"To follow direction, {step} directed=true."
            : "This objective cannot follow direction.";
        return new("direction_ignored", $"The graph is directed, but {effect}. {advice}");
    }
}
