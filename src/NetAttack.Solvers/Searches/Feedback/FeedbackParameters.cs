namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// The parameters of <see cref="SmallestFeedbackSet"/>. The benchmarks' Tuning/feedback.md has the evidence.
/// </summary>
/// <param name="LeastSize">A smaller kernel gets the work of this size, since it can be as hard.</param>
/// <param name="ProvingSize">Proofs get about the work of a kernel of this size. Larger ones seldom end.</param>
/// <param name="TeamShare">A component with more than this share of the kernel gets all the threads.</param>
/// <param name="MostToBranch">The most nodes of a component to branch on, which also bounds the recursion.</param>
/// <param name="MostForCycleMoveAlone">Up to this many nodes, annealing uses <see cref="CycleMove"/> alone.</param>
/// <param name="MostForCycleMove">Above this many it uses the quicker forest move alone. Between, both compete.</param>
internal sealed record FeedbackParameters(
    int LeastSize = 3000,
    int ProvingSize = 10_000,
    double TeamShare = 0.25,
    int MostToBranch = 400,
    int MostForCycleMoveAlone = 2000,
    int MostForCycleMove = 30_000);
