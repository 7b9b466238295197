using NetAttack.Core.Parameters;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Algorithms;

/// <summary>An option that an algorithm takes, with the default that it has there.</summary>
internal sealed record Setting(Parameter Option, object? Default)
{
    public Setting(Parameter option) : this(option, option.Default)
    {
    }
}

/// <summary>The options that only some algorithms take. Each algorithm's description lists its own.</summary>
internal static class Tuning
{
    public static readonly Parameter<double> X = Parameter.Number<double>("x", Interval.AboveZeroUpTo(50),
        "The re-weighting. The paper uses 7 on regular graphs.", example: 7, SolveOptions.DefaultX);

    public static readonly Parameter<long> Radius = Parameter.Whole("radius", 1, 10,
        "The radius of the ball.", example: 2, SolveOptions.DefaultRadius);

    public static readonly Parameter<double> Fraction = Parameter.Number("fraction", Interval.AboveZeroUpTo(0.5m),
        "A step removes this share of the nodes or links, and at least one. The default is tuning, "
        + "and may change between releases.",
        example: 0.01);

    public static readonly Parameter<bool> Reinsert = Parameter.Flag("reinsert",
        "Whether to put back what proves needless. False returns the draft set.", example: false);

    public static readonly Parameter<bool> Adaptive = Parameter.Flag(
        "adaptive",
        "Whether the ranking is made again as nodes go. False ranks the intact graph once.",
        example: false,
        defaultValue: true);

    public static readonly Parameter<Effort> EffortChoice = Parameter.Choice<Effort>("effort",
        "How hard to search. Counted in work, so it is repeatable.", example: Effort.Fast, Effort.Normal);

    public static readonly Parameter<double> TimeLimit = Parameter.Number(
        "timeLimit",
        Interval.AboveZeroUpTo(1_000_000_000),
        "Seconds after which it returns the best set so far. Not repeatable.",
        example: 30.0);

    public static readonly Parameter<long> Alternatives = Parameter.Whole("alternatives", 1, 1000,
        "With `objective=supply` and a `budget`, also lists this many of the worst sets.", example: 20);

    public static readonly Parameter<long> Runs = Parameter.Whole("runs", 1, 10_000,
        "Adds the largest component's mean and spread over this many random orders.", example: 100);

    public static readonly Parameter<List<string>> Targets = Parameter.Ids("targets",
        "Your own removal order. It is cut at a limit or a budget, if there is one.", example: ["c", "a"]);

    public static readonly Parameter<List<string>> Links = Parameter.Pairs(
        "links",
        "Your own order with `remove=links`. In a query or a form, repeat it for each end in turn.",
        example: [["a", "b"], ["c", "a"]]);

    public static readonly Parameter<long> GivenCount = Parameter.Whole("givenCount", 0, int.MaxValue,
        "Lets a job's own `options` be sent back. It is only checked, against the length of your order.", example: 2);
}
