using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Annealing;

/// <summary>
/// Some free targets and the components beside them, as a problem of its own. A target's neighbours in other districts
/// are guests. They may be evicted, which harms no part, and each weighs a whole limit, so that nothing joins it.
/// </summary>
/// <param name="Folded">
/// First the free targets, then the other members, then the guests. Its lists do not ascend.
/// </param>
internal sealed record District(FoldedGraph Folded, int Free, int Members)
{
    public int Guests => Folded.Graph.NodeCount - Members;

    /// <param name="keepsBest">Gives the best set seen in place of the last.</param>
    public Outcome Anneal(Schedule schedule, double unit, bool keepsBest, Rng rng, RunContext run)
    {
        var annealer = new LabelAnnealer(Folded, rng);
        var removed = annealer.Run([.. Enumerable.Range(0, Free)], schedule, unit, run, keepsBest);
        var parts = annealer.Parts;
        if (keepsBest) parts.Relabel(removed, run);
        var names = LargeArray.Filled(parts.Count, PartMap.Removed);
        var members = new (int, int)[Members];
        var masses = new List<(int, int)>();
        for (var member = 0; member < Members; member++)
        {
            var node = Folded.Unfold(member);
            var label = parts.Of(member);
            if (label != Parts.Removed && names[label] == PartMap.Removed)
            {
                masses.Add((names[label] = node, parts[label].Size));
            }
            members[member] = (node, label == Parts.Removed ? PartMap.Removed : names[label]);
        }
        var own = Array.FindAll(removed, node => node < Members);
        var guests = Array.FindAll(removed, node => node >= Members);
        return new Outcome(Folded.Unfold(own), Folded.Unfold(guests), members, masses);
    }

    /// <summary>What became of a district, in the whole graph's numbers.</summary>
    internal sealed record Outcome(
        int[] RemovedMembers, int[] RemovedGuests, (int Node, int Part)[] Members, List<(int Part, int Mass)> Parts);
}
