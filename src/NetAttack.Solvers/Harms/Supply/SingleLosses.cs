using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Harms.Supply;

/// <summary>
/// N−1 contingency analysis in near-linear time: the unserved demand that each single loss adds, to the intact network
/// or to some failures.
/// </summary>
internal abstract class SingleLosses
{
    /// <summary>The work of one <see cref="Measure"/>.</summary>
    public abstract long PassWork { get; }

    /// <summary>What the failures that were last measured leave unserved.</summary>
    public long Unserved { get; protected set; }

    /// <summary>The elements whose loss adds to that, protected or not.</summary>
    public abstract IReadOnlyList<int> Harmful { get; }

    public static SingleLosses For(SupplyProblem problem, RunContext run) =>
        problem.Digraph is { } arcs ? new DominatorLosses(problem, arcs, run) : new LowLinkLosses(problem, run);

    /// <summary>Each single loss that adds unserved demand, worst first, with the amount in the user's unit.</summary>
    public static (int Element, double Unserved)[] List(SupplyProblem problem, RunContext run)
    {
        var losses = For(problem, run);
        losses.Measure([]);
        var worstFirst = losses.Harmful.OrderByDescending(losses.Added).ThenBy(element => element);
        return [.. worstFirst.Select(element => (element, problem.Loads.ToAmount(losses.Added(element))))];
    }

    public abstract long Added(int element);

    public abstract void Measure(ReadOnlySpan<int> failed);
}
