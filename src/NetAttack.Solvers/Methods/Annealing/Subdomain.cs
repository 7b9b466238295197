using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Methods.Annealing;

/// <summary>
/// Some free targets and the components beside them, as a problem of its own. The targets' neighbours in other
/// subdomains are ghost nodes. A ghost may be removed, which harms no part, but it weighs a whole limit, so that
/// nothing joins it.
/// </summary>
/// <param name="Folded">
/// First the free targets, then the other members, then the ghosts. Its lists do not ascend.
/// </param>
internal sealed record Subdomain(FoldedGraph Folded, int Free, int Members)
{
    public int Ghosts => Folded.Graph.NodeCount - Members;

    /// <param name="keepsBest">Gives the best set seen in place of the last.</param>
    public Update Anneal(Schedule schedule, double unit, bool keepsBest, Rng rng, RunContext run)
    {
        var annealer = new ReinsertionAnnealer(Folded.Graph, Folded.Price);
        var parts = new PartLabels(Folded.Graph, Folded.Mass);
        var move = new LabelMove(annealer, Folded, parts, rng);
        var removed = annealer.Run(move, [.. Enumerable.Range(0, Free)], schedule, unit, run, keepsBest);
        if (keepsBest) parts.Relabel(removed, run);

        // Each part is named after its first member, so that the names of different subdomains cannot clash.
        var names = LargeArray.Filled(parts.Count, PartMap.Removed);
        var members = new (int, int)[Members];
        var masses = new List<(int, int)>();
        for (var member = 0; member < Members; member++)
        {
            var node = Folded.Unfold(member);
            var label = parts.Of(member);
            if (label != PartLabels.Removed && names[label] == PartMap.Removed)
            {
                names[label] = node;
                masses.Add((node, parts[label].Size));
            }
            members[member] = (node, label == PartLabels.Removed ? PartMap.Removed : names[label]);
        }
        var removedMembers = Folded.Unfold(Array.FindAll(removed, node => node < Members));
        var removedGhosts = Folded.Unfold(Array.FindAll(removed, node => node >= Members));
        return new Update(removedMembers, removedGhosts, members, masses);
    }

    /// <summary>What an annealing made of a subdomain, in the whole graph's numbers.</summary>
    internal sealed record Update(
        int[] RemovedMembers, int[] RemovedGhosts, (int Node, int Part)[] Members, List<(int Part, int Mass)> Parts);
}
