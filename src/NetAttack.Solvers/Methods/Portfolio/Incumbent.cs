using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Portfolio;

/// <summary>The best set so far, which is what a search that runs out of time returns.</summary>
internal sealed class Incumbent(NodeProblem problem, Attack first)
{
    public Attack Best { get; private set; } = first;

    /// <summary>A set of equal cost replaces the best, so that the search can cross a plateau.</summary>
    public void Offer(Attack attack)
    {
        if (!Best.IsCheaperThan(attack)) Best = attack;
    }

    /// <summary>Takes from each attack the regions in which it is better.</summary>
    public void Cross(IEnumerable<Attack> attacks, RunContext run)
    {
        foreach (var attack in attacks)
        {
            var other = Best;
            Offer(attack);
            var child = PartitionCrossover.Of(problem, attack.Targets, other.Targets, run);
            Offer(Attack.Trimmed(problem, child, run with { Progress = null }));
        }
    }
}
