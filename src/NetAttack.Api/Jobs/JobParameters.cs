using NetAttack.Api.Parameters;
using NetAttack.Core.Solvers;

namespace NetAttack.Api.Jobs;

/// <summary>The job options, as a request gives them.</summary>
internal static class JobParameters
{
    public static readonly Parameter<Algorithm> AlgorithmChoice = Parameter.Choice<Algorithm>("algorithm",
        "`bpd` is belief-propagation-guided decimation and `ci` is collective influence. `portfolio` finds the smallest sets. "
        + "`corehd`, `degree` (highest current degree) and `random` are baselines. `given` scores the order in `targets`.",
        example: Algorithm.Portfolio, Algorithm.Bpd);

    public static readonly Parameter<Objective> ObjectiveChoice = Parameter.Choice<Objective>("objective",
        "`dismantle` leaves only small components. `decycle` leaves no loop: a feedback vertex set.",
        example: Objective.Decycle, Objective.Dismantle);

    public static readonly Parameter<decimal> Theta = Parameter.Number<decimal>("theta", Interval.AboveZeroUpTo(1),
        "No component may keep more than max(1, floor(theta·N)) nodes. "
        + "Give at most one of `theta`, `maxComponent` and `budget`, and none with `decycle` or `given`.",
        example: 0.05m, SolveOptions.DefaultTheta);

    public static readonly Parameter<long> MaxComponent = Parameter.Whole("maxComponent", 1, int.MaxValue,
        "The most nodes that a component may keep, in place of `theta`.", example: 10);

    public static readonly Parameter<double> Budget = Parameter.Number("budget", new Interval(Least: 0),
        "Spend at most this cost and leave the largest component as small as possible, in place of `theta`.", example: 50.0);

    public static readonly Parameter<double> X = Parameter.Number<double>("x", Interval.AboveZeroUpTo(50),
        "For `bpd`: the re-weighting. The paper uses 7 on regular graphs.", example: 7, SolveOptions.DefaultX);

    public static readonly Parameter<long> Radius = Parameter.Whole("radius", 1, 10,
        "For `ci`: the radius of the ball.", example: 2, SolveOptions.DefaultRadius);

    public static readonly Parameter<double> Fraction = Parameter.Number("fraction", Interval.AboveZeroUpTo(0.5m),
        "For `bpd` and `ci`: a step removes this share of the remaining 2-core (`bpd`) or of N (`ci`), and at least one node. "
        + "The default is tuning, and may change between releases.", example: 0.01);

    public static readonly Parameter<bool> Reinsert = Parameter.Flag("reinsert",
        "False returns the draft set, before any node is put back. The default is true, but false for `random`. "
        + "Not for `portfolio` or `given`.", example: false);

    public static readonly Parameter<long> Seed = Parameter.Whole("seed", long.MinValue, long.MaxValue,
        "In one release, the same graph, options and seed give the same targets, at any thread count.",
        example: 7, defaultValue: 1);

    public static readonly Parameter<Effort> EffortChoice = Parameter.Choice<Effort>("effort",
        "For `portfolio`: how hard to search. Counted in work, so it is repeatable.", example: Effort.Fast, Effort.Normal);

    public static readonly Parameter<double> TimeLimit = Parameter.Number("timeLimit", Interval.AboveZeroUpTo(1_000_000_000),
        "For `portfolio`: seconds after which it returns the best set so far. Not repeatable.", example: 30.0);

    public static readonly Parameter<CostModel> Cost = Parameter.Choice("cost",
        "What removing a node costs: 1, its degree in the intact graph, or the cost given with the graph. "
        + "The default is `given` if the graph has costs, else `unit`.", example: CostModel.Degree);

    public static readonly Parameter<List<string>> Protected = Parameter.Ids("protected",
        "Nodes that must stay, besides those marked in the graph.", example: ["a", "b"]);

    public static readonly Parameter<long> ProtectedCount = Parameter.Whole("protectedCount", 0, int.MaxValue,
        "Lets a job's own `options` be sent back. It is only checked, against the number of protected nodes.", example: 2);

    public static readonly Parameter<TargetOrder> Order = Parameter.Choice<TargetOrder>("order",
        "`native` is the algorithm's own order. `early` reorders the same set so that g falls soonest. "
        + "`portfolio` is always `early`.", example: TargetOrder.Early, TargetOrder.Native);

    public static readonly Parameter<List<string>> Targets = Parameter.Ids("targets",
        "For `given`: your own removal order, evaluated as it is.", example: ["c", "a"]);

    public static readonly Parameter<long> GivenCount = Parameter.Whole("givenCount", 0, int.MaxValue,
        "For `given`: lets a job's own `options` be sent back. It is only checked, against the length of `targets`.", example: 2);

    public static readonly Parameter<bool> Spectrum = Parameter.Flag("spectrum",
        "Adds the leading eigenvalue of the non-backtracking matrix to the trajectory.", example: true, defaultValue: false);

    public static readonly Parameter<string> CallbackUrl = Parameter.Text("callbackUrl",
        "Gets a signed POST when the job ends. Its host must be on the service's allow-list.",
        example: "https://example.org/hooks/netattack");

    public static readonly Parameter<double> Wait = Parameter.Number<double>("wait", new Interval(0, 300),
        "Hold the answer until the job ends, for at most this many seconds.", example: 60, defaultValue: 0);

    public static Parameter[] All { get; } =
    [
        AlgorithmChoice, ObjectiveChoice, Theta, MaxComponent, Budget, X, Radius, Fraction, Reinsert, Seed, EffortChoice, TimeLimit,
        Cost, Protected, ProtectedCount, Order, Targets, GivenCount, Spectrum, CallbackUrl, Wait,
    ];
}
