namespace NetAttack.Solvers.Links;

/// <summary>
/// The settings of <see cref="CheapestCut"/> and <see cref="WorstCut"/>. A share is of the work that one partition
/// search gets at a limit, so the shares add up to more than 1.
/// </summary>
/// <param name="PeripheryShare">For each cut of the periphery.</param>
/// <param name="PeripheryAbove">The least limit, as a share of the largest component, that such a cut serves.</param>
/// <param name="LimitProofShare">For each attempt to prove that no cheaper cut meets a limit.</param>
/// <param name="BudgetProofShare">For the attempt to prove that a budget can do no more.</param>
/// <param name="FewLinks">With a budget of no more links than this, the exact search goes first.</param>
/// <param name="Probes">The steps of the bisection over limits.</param>
/// <param name="ProbeShare">For each of those.</param>
/// <param name="DescentShare">For each step of the descent that follows.</param>
/// <param name="FirstStep">The least first step, as a share of the nodes left or cut off, whichever is less.</param>
/// <param name="StepGrowth">What the step is multiplied by after a success.</param>
/// <param name="StepDecay">What it is divided by after a failure.</param>
internal sealed record CutParameters(
    double PeripheryShare = 1.0 / 6,
    double PeripheryAbove = 1.0 / 3,
    double LimitProofShare = 1.0 / 8,
    double BudgetProofShare = 0.5,
    int FewLinks = 3,
    int Probes = 9,
    double ProbeShare = 0.02,
    double DescentShare = 1.0 / 6,
    double FirstStep = 0.06,
    double StepGrowth = 1.5,
    double StepDecay = 3)
{
    public static CutParameters Default { get; } = new();

    /// <summary>
    /// The shares of a component that are held fixed while its periphery is cut off. Several are tried, since a large
    /// core may hold nodes that are worth cutting off, and a small one may itself be the cheapest thing to cut off.
    /// </summary>
    public IReadOnlyList<double> CoreShares { get; init; } = [0.1, 0.01];
}
