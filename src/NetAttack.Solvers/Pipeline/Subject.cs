using NetAttack.Core.Runtime;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Pipeline;

/// <summary>What a job removes, nodes or links, by number. The pipeline is the same for both.</summary>
internal abstract class Subject
{
    /// <summary>How many there are in the intact graph.</summary>
    public abstract int Count { get; }

    /// <summary>In the user's unit.</summary>
    public abstract double Cost(int target);

    public virtual bool IsProtected(int target) => false;

    /// <summary>The algorithm's answer, in its final order.</summary>
    public abstract Finding Find(Algorithm algorithm, SolveOptions options, RunContext run);

    public abstract Trajectory Replay(int[] targets, double[] costs, RunContext run);

    public abstract Damaged Without(ReadOnlyMemory<int> targets);

    /// <summary>All that may fail, in the order that a random attack takes.</summary>
    public abstract int[] RandomOrder(long seed);
}
