using NetAttack.Core.Graphs;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Problems;

internal enum Objective { Dismantle, Decycle, Area, Pairs, Supply }

/// <summary>
/// What is given: a limit on the harm, to be met at the least cost, or a budget, to do the most harm.
/// </summary>
internal enum Goal { Limit, Budget }

internal enum Removal { Nodes, Links }

internal enum CostModel { Unit, Degree, Given }

internal enum TargetOrder { Native, Early }

/// <summary>
/// What to solve and how, with nodes and links as numbers. The caller has checked each value's range.
/// </summary>
internal sealed record SolveOptions
{
    public const decimal DefaultTheta = 0.01m;
    public const double DefaultX = 12;
    public const int DefaultRadius = 4;
    public const Effort DefaultEffort = Effort.Normal;

    /// <summary>Its name in the catalogue. Null takes the first there that can do what is asked.</summary>
    public string? Algorithm { get; init; }

    public Objective Objective { get; init; }

    public Removal Remove { get; init; }

    /// <summary>Whether arcs are followed one way only. Links are then numbered as in <see cref="Digraph"/>.</summary>
    public bool Directed { get; init; }

    /// <summary>The arcs, on the graph's own nodes. A directed job needs them to be solved, not to be sized.</summary>
    public Digraph? Digraph { get; init; }

    /// <summary>The most nodes that a component may keep. Null for decycle, a budget and a given order.</summary>
    public int? ComponentLimit { get; init; }

    public double? Budget { get; init; }

    /// <summary>The least share of the demand to leave unserved.</summary>
    public double? Share { get; init; }

    /// <summary>How many of the worst sets to list.</summary>
    public int Alternatives { get; init; }

    /// <summary>Each node's demand, finite and not negative. It comes with <see cref="Supply"/>.</summary>
    public double[]? Demand { get; init; }

    /// <summary>Each node's supply, which is infinite if it is unlimited. Null if there is no source.</summary>
    public double[]? Supply { get; init; }

    public Goal Goal => Budget is null ? Goal.Limit : Goal.Budget;

    public double X { get; init; } = DefaultX;

    public int Radius { get; init; } = DefaultRadius;

    /// <summary>Null takes the algorithm's own default.</summary>
    public double? Fraction { get; init; }

    public bool Reinsert { get; init; } = true;

    /// <summary>False ranks the intact graph once.</summary>
    public bool Adaptive { get; init; } = true;

    public long Seed { get; init; } = 1;

    public Effort Effort { get; init; } = DefaultEffort;

    public TimeSpan? TimeLimit { get; init; }

    public CostModel Cost { get; init; }

    /// <summary>
    /// Each node's or link's cost, finite and not negative, for <see cref="CostModel.Given"/>. For links at unit cost,
    /// their numbers of circuits.
    /// </summary>
    public double[]? GivenCosts { get; init; }

    /// <summary>The nodes or links that must stay. Repeats are harmless.</summary>
    public int[] Protected { get; init; } = [];

    public TargetOrder Order { get; init; }

    /// <summary>The user's own removal order, without repeats.</summary>
    public int[] Targets { get; init; } = [];

    public bool Spectrum { get; init; }

    public bool Efficiency { get; init; }

    /// <summary>How many random orders to average over, the result's own among them.</summary>
    public int? Runs { get; init; }

    /// <summary>In decimal, so that 0.29 of 100 is 29.</summary>
    public static int LimitFor(decimal theta, int nodeCount) => Math.Max(1, (int)(theta * nodeCount));
}
