using NetAttack.Core.Parameters;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Algorithms;

/// <summary>
/// All that the product knows of one algorithm. The option rules, the API's description, the page's form and the
/// pipeline read this, and none of them knows an algorithm by name.
/// </summary>
internal abstract class Algorithm
{
    /// <summary>About how many limits a budget's search solves at.</summary>
    protected const int BudgetProbes = 15;

    /// <summary>Stored with each job, so it never changes.</summary>
    public abstract string Name { get; }

    public abstract string Title { get; }

    /// <summary>A sentence or two for someone who has not read its paper.</summary>
    public abstract string Description { get; }

    /// <summary>The options that it takes beyond those of every job.</summary>
    public abstract IReadOnlyList<Setting> Settings { get; }

    /// <summary>The order that its targets always come in. Null leaves that to the user.</summary>
    public virtual TargetOrder? FixedOrder => null;

    /// <summary>False if it only follows the user, and so needs no limit and promises no goal.</summary>
    public virtual bool ChoosesTargets => true;

    /// <summary>
    /// Whether it seeks the most that a budget can do, and does not merely follow its rule until the money is gone.
    /// </summary>
    public virtual bool SeeksWorstCase => false;

    public IReadOnlyList<Objective> Objectives =>
        [.. Enum.GetValues<Objective>().Where(objective => Can(objective, Removal.Nodes))];

    public IReadOnlyList<Removal> Removals =>
        [.. Enum.GetValues<Removal>().Where(removal => Objectives.Any(objective => Can(objective, removal)))];

    /// <summary>Whether its rule is also defined for links.</summary>
    protected virtual bool RemovesLinks => false;

    /// <summary>A rule is followed until the components are small, or for nodes until no cycle is left.</summary>
    public virtual bool Can(Objective objective, Removal removal) => removal == Removal.Nodes
        ? objective is Objective.Dismantle or Objective.Decycle
        : RemovesLinks && objective == Objective.Dismantle;

    public bool Can(Objective objective, Removal removal, bool directed) =>
        directed ? CanFollowDirection(objective, removal) : Can(objective, removal);

    public Setting? SettingOf(Parameter option) => Settings.FirstOrDefault(setting => setting.Option == option);

    /// <summary>Refuses options that break a rule of its own.</summary>
    public virtual void Check(Arguments given)
    {
    }

    /// <summary>An upper estimate of its peak, the graph aside. The factors come from measured peaks.</summary>
    public virtual long MemoryBytes(GraphSize size, SolveOptions options) =>
        size.Bytes(perNode: 64, perEdge: options.Remove == Removal.Links ? 64 : 0);

    /// <summary>A rough estimate, which only has to tell seconds from minutes.</summary>
    public virtual double Seconds(GraphSize size, SolveOptions options) => Probes(options) * size.BaseSeconds;

    /// <param name="problem">Of a kind that it <see cref="Can(Objective, Removal, bool)"/> solve.</param>
    public abstract Finding Find(Problem problem, SolveOptions options, RunContext run);

    /// <summary>Whether it serves a directed job.</summary>
    protected virtual bool CanFollowDirection(Objective objective, Removal removal) => false;

    protected static int Probes(SolveOptions options) => options.Budget is null ? 1 : BudgetProbes;

    /// <summary>Solves at the job's limit, or seeks the lowest limit that its budget pays for.</summary>
    protected static Finding AtLimitOrBudget<TProblem>(
        TProblem problem, SolveOptions options, Func<TProblem, RunContext, Attack> solve, RunContext run)
        where TProblem : Problem
    {
        if (options.Budget is not { } budget) return new(solve(problem, run), options.ComponentLimit);
        var search = new BudgetSearch(problem, budget, run);
        search.Bisect(solve, run);
        return search.Finding;
    }

    /// <summary>The same for a rule that makes a draft, which is then trimmed unless the user declines.</summary>
    protected static Finding ByDrafting<TProblem>(
        TProblem problem, SolveOptions options, Func<TProblem, RunContext, int[]> draft, RunContext run)
        where TProblem : Problem
    {
        return AtLimitOrBudget(problem, options, Solve, run);

        Attack Solve(TProblem probe, RunContext part) =>
            Drafting.Solve(probe, drafting => draft(probe, drafting), options.Reinsert, part);
    }
}
