using NetAttack.Core.Runtime;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Links;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Pipeline;

internal sealed class LinkSubject(LinkProblem problem) : Subject
{
    public override int Count => problem.Links.Count;

    public (int Low, int High) Ends(int link) => problem.Links.Ends(link);

    public override double Cost(int target) => problem.Cost(target);

    public override Finding Find(Algorithm algorithm, SolveOptions options, RunContext run) =>
        ((ILinkAlgorithm)algorithm).Find(problem, options, run);

    public override Trajectory Replay(int[] targets, double[] costs, RunContext run) =>
        LinkReplay.Run(problem.Links, targets, costs, run);

    public override Damaged Without(ReadOnlyMemory<int> targets) => new(problem.Links.Without(targets.Span), default);

    public override int[] RandomOrder(long seed) => LinkBaselines.RandomOrder(problem, seed);
}
