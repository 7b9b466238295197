using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Harms;

/// <summary>
/// One way to measure damage. A harm knows how to measure itself along an order, how to check a request and a result,
/// and how to say the result in a sentence. The solver table pairs it with its searches.
/// </summary>
internal abstract class Harm
{
    /// <summary>Its name in a request.</summary>
    public abstract Objective Objective { get; }

    /// <summary>What the objective asks for, as the end of a sentence that starts with its name.</summary>
    public abstract string Description { get; }

    /// <summary>What was measured, and what that leaves out, for users who will act on a result.</summary>
    public abstract string Assumption { get; }

    /// <summary>Whether its limit is one on the size of the components.</summary>
    public virtual bool TakesComponentLimit => false;

    /// <summary>Whether its limit is a share of the demand.</summary>
    public virtual bool TakesShare => false;

    /// <summary>Refuses a request that no set of targets can satisfy.</summary>
    /// <param name="problem">Is made only if it is read, since that takes memory.</param>
    public virtual void Validate(Lazy<Problem> problem, SolveOptions options)
    {
    }

    /// <summary>
    /// Adds this harm's curve to the trajectory of any job. The replay itself gives the curves that follow from the
    /// components' sizes.
    /// </summary>
    public virtual Trajectory Measure(
        Problem problem, SolveOptions options, int[] targets, Trajectory trajectory, RunContext run) => trajectory;

    /// <summary>What is wrong with a replayed result, its limit and its budget aside. Null if nothing is.</summary>
    public virtual string? Fault(SolveOptions options, Trajectory trajectory) => null;

    /// <summary>Whether an order, which may be the user's own, got as far as the job's limit.</summary>
    public virtual bool IsReached(Damage damage) => true;

    /// <summary>Whether the damage is as great as it can be.</summary>
    public virtual bool IsTotal(Damage damage) => damage.After.Largest <= 1;

    /// <summary>What the failures do, to follow "Losing these". It gives the figure that a proof is about.</summary>
    public abstract string Effect(Damage damage);

    /// <summary>The harm's figure in the intact network, as a clause.</summary>
    public abstract string Intact(Damage damage);

    /// <summary>What it means that a result is optimal, as a clause.</summary>
    /// <param name="rivals">The sets that it was compared with, such as "2 nodes" or "cheaper set".</param>
    public abstract string Claim(Goal goal, string rivals);

    /// <summary>What is left open by a result that is not proved, to follow "No proof that this is".</summary>
    public virtual string Doubt(Goal goal, bool isPriced)
    {
        if (goal == Goal.Budget) return "the worst: other failures may do more harm";
        return isPriced ? "the cheapest: a cheaper set may do it" : "the fewest: a smaller set may do it";
    }

    protected static string Counted(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";
}
