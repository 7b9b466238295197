using NetAttack.Core.Runtime;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Harms.Supply;

/// <summary>
/// Branch and bound over the Lagrangian relaxation. It branches on whether a vertex is cut off, takes the subproblem
/// with the highest bound, and dives from there, so that one flow is close to the next. A run can be resumed.
/// </summary>
internal sealed class SideBranching
{
    // Each vertex that is held cut off adds a penalty to the flow, and their sum must fit a long.
    private const int DeepestLevel = 5_000;

    private const double LeafWeight = 0.1;
    private const double Noise = 0.1;

    private readonly CutNetwork network;
    private readonly CutGoal goal;
    private readonly Rng rng;
    private readonly LagrangianRelaxation relaxation;
    private readonly PriorityQueue<Subproblem, double> open = new();

    // Subproblems that could be neither pruned nor split. Their bounds still count.
    private readonly List<Subproblem> abandoned = [];

    public SideBranching(CutNetwork network, CutGoal goal, Rng rng, RunContext run)
    {
        this.network = network;
        this.goal = goal;
        this.rng = rng;
        relaxation = new LagrangianRelaxation(network, goal, run) { NeedsBothCuts = true };
        Postpone(new Subproblem(Parent: null, Vertex: -1, IsCutOff: false, Level: 0, DualBound.Trivial(network.Loads)));
    }

    /// <summary>Gets the cuts between which each relaxation's optimum lies.</summary>
    public Action<Cut>? Listener { get; init; }

    /// <summary>Whether there is nothing left to search.</summary>
    public bool IsFinished => open.Count == 0;

    /// <summary>
    /// Every cut that still meets the goal obeys one of these. With none, the goal's best set is optimal.
    /// </summary>
    public IEnumerable<DualBound> Bounds => open.UnorderedItems.Select(item => item.Element).Concat(abandoned)
        .Select(subproblem => subproblem.Bound)
        .Where(bound => goal.CostLimit() >= 0 && bound.MostWeight(goal.CostLimit()) >= goal.Needed());

    public void Run(WorkBudget budget)
    {
        while (!budget.IsExhausted() && open.TryDequeue(out var subproblem, out _))
        {
            try
            {
                while (subproblem is not null && !budget.IsExhausted()) subproblem = Expand(subproblem, budget);
            }
            finally
            {
                // A time limit may cancel the dive, and its bound must not be lost.
                if (subproblem is not null) Postpone(subproblem);
            }
        }
    }

    /// <returns>The subproblem with which the dive goes on, if any.</returns>
    private Subproblem? Expand(Subproblem subproblem, WorkBudget budget)
    {
        relaxation.Fix(subproblem.Fixings());
        var verdict = relaxation.Solve(subproblem.Bound, budget);
        if (verdict == LagrangianRelaxation.Verdict.Pruned) return null;
        var solved = subproblem with { Bound = relaxation.Bound };
        if (verdict == LagrangianRelaxation.Verdict.OutOfWork) return solved;

        budget.Spend(network.Size);
        var vertex = subproblem.Level < DeepestLevel ? ChooseVertex(subproblem) : -1;
        if (vertex < 0)
        {
            abandoned.Add(solved);
            return null;
        }

        // Holding a vertex cut off spends some of the budget, so that side soon gives a set or is pruned.
        var child = new Subproblem(subproblem, vertex, IsCutOff: true, subproblem.Level + 1, solved.Bound);
        Postpone(child with { IsCutOff = false });
        return child;
    }

    // The vertex is one on which the two cuts differ. One with costly arcs to well-linked others of that kind changes
    // the bound most on either side.
    private int ChooseVertex(Subproblem subproblem)
    {
        if (relaxation.Within is not { } within || relaxation.Beyond is not { } beyond) return -1;
        Listener?.Invoke(within);
        Listener?.Invoke(beyond);
        var held = subproblem.Fixings().Select(fixing => fixing.Vertex).ToHashSet();
        var chosen = -1;
        var highest = double.NegativeInfinity;
        var costLimit = goal.CostLimit();
        for (var vertex = 0; vertex < network.VertexCount; vertex++)
        {
            if (within.IsCutOff[vertex] == beyond.IsCutOff[vertex]) continue;
            var score = 0.0;
            for (var arc = network.Offsets[vertex]; arc < network.Offsets[vertex + 1]; arc++)
            {
                var head = network.Heads[arc];
                if (within.IsCutOff[head] == beyond.IsCutOff[head]) continue;
                var onwardArcs = network.Offsets[head + 1] - network.Offsets[head] - 1;
                score += Math.Min(network.Costs[arc], costLimit) * (onwardArcs + LeafWeight);
            }
            score *= 1 + (Noise * rng.NextDouble());
            if (score <= highest || held.Contains(vertex)) continue;
            highest = score;
            chosen = vertex;
        }
        return chosen;
    }

    private void Postpone(Subproblem subproblem) =>
        open.Enqueue(subproblem, -subproblem.Bound.MostWeight(goal.CostLimit()));

    private sealed record Subproblem(Subproblem? Parent, int Vertex, bool IsCutOff, int Level, DualBound Bound)
    {
        public IEnumerable<(int Vertex, bool IsCutOff)> Fixings()
        {
            for (var step = this; step.Parent is not null; step = step.Parent)
            {
                yield return (step.Vertex, step.IsCutOff);
            }
        }
    }
}
