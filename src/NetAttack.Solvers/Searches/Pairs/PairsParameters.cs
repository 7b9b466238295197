namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// The settings of <see cref="PairsSearch"/>. A pass is the graph's size: its nodes plus its edge ends.
/// </summary>
/// <param name="FewestGenerations">The work is spread over at least this many, if that leaves enough passes.</param>
/// <param name="LargeSize">Above this size the population is two and not four, to save memory.</param>
/// <param name="PassesForFour">It is also two if the work is less than this many passes.</param>
/// <param name="LeastWorkPerTarget">With the next, the range from which an annealing's length is drawn.</param>
/// <param name="GiantStretch">
/// While a giant component is left, annealings settle slowly and are this much longer.
/// </param>
/// <param name="FewestPasses">The shortest annealing that is worth setting up.</param>
/// <param name="OverheadPasses">What setting up, repairing and crossing a child take.</param>
/// <param name="LeastProgress">A child stalls if it closes less than this share of the gap to the best set.</param>
/// <param name="Patience">After this many stalls in a row an individual starts again.</param>
/// <param name="CreditKept">The share of a mutation's credit that is left after a generation.</param>
/// <param name="CreditOdds">
/// While every generation improves, this many draws follow credit for each that does not.
/// </param>
internal sealed record PairsParameters(
    int FewestGenerations = 6,
    long LargeSize = 2_000_000,
    long PassesForFour = 1000,
    double LeastWorkPerTarget = 5e3,
    double MostWorkPerTarget = 4e5,
    double GiantStretch = 5,
    double FewestPasses = 100,
    long OverheadPasses = 60,
    double LeastProgress = 0.1,
    int Patience = 5,
    double CreditKept = 0.8,
    double CreditOdds = 2);
