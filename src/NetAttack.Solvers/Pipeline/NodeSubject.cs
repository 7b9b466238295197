using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Methods.Baselines;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Pipeline;

internal sealed class NodeSubject(NodeProblem problem) : Subject
{
    private const double FindingShare = 0.95;

    public override int Count => problem.Graph.NodeCount;

    public override double Cost(int target) => problem.Cost(target);

    public override bool IsProtected(int target) => problem.IsProtected(target);

    public override Finding Find(Algorithm algorithm, SolveOptions options, RunContext run)
    {
        var finding = algorithm.Find(problem, options, run.Part(0, FindingShare));
        run.Reclaim(problem.Graph.EdgeCount);
        if ((algorithm.FixedOrder ?? options.Order) != TargetOrder.Early || finding.IsOrdered) return finding;

        var targets = finding.Attack.Targets;
        var ordered = EarlyOrder.Of(
            IncrementalComponents.Without(problem.Graph, targets, run), targets, run.Part(FindingShare, 1, "ordering"));
        return finding with { Attack = finding.Attack with { Targets = ordered } };
    }

    public override Trajectory Replay(int[] targets, double[] costs, RunContext run) =>
        Analysis.Replay.Run(problem.Graph, targets, costs, run);

    public override Damaged Without(ReadOnlyMemory<int> targets) => new(problem.Graph, targets);

    public override int[] RandomOrder(long seed) => Baseline.RandomOrder(problem, seed);
}
