using NetAttack.Core;
using NetAttack.Core.Parameters;
using NetAttack.Formats;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Problems;

namespace NetAttack.Jobs;

/// <summary>The job options, as a request gives them.</summary>
internal static class JobParameters
{
    public static readonly Parameter<string> AlgorithmChoice = Parameter.Word("algorithm",
        $"{AlgorithmSentences} The default is `{Catalogue.All[0].Name}`, "
        + "or the first of these that can do what the job asks.",
        example: Catalogue.All[0].Name, [.. Catalogue.All.Select(algorithm => algorithm.Name)]);

    public static readonly Parameter<Objective> ObjectiveChoice = Parameter.Choice<Objective>("objective",
        string.Join(' ', SolverTable.Harms.Select(harm => $"`{ApiJson.Name(harm.Objective)}` {harm.Description}")),
        example: Objective.Decycle, Objective.Dismantle);

    public static readonly Parameter<Removal> Remove = Parameter.Choice<Removal>("remove",
        $"What fails. {LinkSentence}",
        example: Removal.Links, Removal.Nodes);

    public static readonly Parameter<bool> Directed = ReadingParameters.Directed;

    public static readonly Parameter<decimal> Theta = Parameter.Number<decimal>("theta", Interval.AboveZeroUpTo(1),
        "No component may keep more than max(1, floor(theta·N)) nodes. "
        + "Give at most one of `theta`, `maxComponent` and `budget`, and none with `decycle`.",
        example: 0.05m, SolveOptions.DefaultTheta);

    public static readonly Parameter<long> MaxComponent = Parameter.Whole("maxComponent", 1, int.MaxValue,
        "The most nodes that a component may keep, in place of `theta`.", example: 10);

    public static readonly Parameter<double> Budget = Parameter.Number(
        "budget",
        new Interval(Least: 0),
        "Spend at most this cost, and do the most harm by the objective's measure.",
        example: 50.0);

    public static readonly Parameter<double> Share = Parameter.Number("share", Interval.AboveZeroUpTo(1),
        "With `objective=supply`, in place of `budget`: leave at least this share of the demand unserved.",
        example: 0.25);

    public static readonly Parameter<List<string>> SourceList = Parameter.Ids("sources",
        "Unlimited sources, in place of the graph's own. On a graph with no demand, every other node then has 1.",
        example: ["a"]);

    public static readonly Parameter<long> SourceCount = Parameter.Whole("sourceCount", 0, int.MaxValue,
        "Lets a job's own `options` be sent back. It is only checked, against the number of `sources`.", example: 1);

    public static readonly Parameter<long> Seed = Parameter.Whole("seed", long.MinValue, long.MaxValue,
        "In one release, the same graph, options and seed give the same targets, at any thread count.",
        example: 7, defaultValue: 1);

    public static readonly Parameter<CostModel> Cost = Parameter.Choice("cost",
        "What removing a node or a link costs: 1 (for each of a link's circuits), "
        + "a node's degree in the intact graph, "
        + "or the cost given with the graph. "
        + "The default is `given` if the graph has costs, else `unit`.", example: CostModel.Degree);

    public static readonly Parameter<List<string>> Protected = Parameter.Ids("protected",
        "Nodes that must stay, besides those marked in the graph.", example: ["a", "b"]);

    public static readonly Parameter<long> ProtectedCount = Parameter.Whole(
        "protectedCount",
        0,
        int.MaxValue,
        "Lets a job's own `options` be sent back. It is only checked, against the number of protected nodes.",
        example: 2);

    public static readonly Parameter<List<string>> ProtectedLinks = Parameter.Pairs(
        "protectedLinks",
        "Links that must stay, with `remove=links`. In a query or a form, repeat it for each end in turn.",
        example: [["a", "b"]]);

    public static readonly Parameter<long> ProtectedLinkCount = Parameter.Whole(
        "protectedLinkCount",
        0,
        int.MaxValue,
        "Lets a job's own `options` be sent back. It is only checked, against the number of protected links.",
        example: 1);

    public static readonly Parameter<TargetOrder> Order = Parameter.Choice<TargetOrder>("order",
        "`native` is the algorithm's own order. `early` reorders the same set so that g falls soonest. "
        + "An algorithm that has an order of its own keeps it.", example: TargetOrder.Early, TargetOrder.Native);

    public static readonly Parameter<bool> Spectrum = Parameter.Flag(
        "spectrum",
        "Adds the leading eigenvalue of the non-backtracking matrix to the trajectory.",
        example: true,
        defaultValue: false);

    public static readonly Parameter<bool> Efficiency = Parameter.Flag(
        "efficiency",
        "Adds the global efficiency, the mean of 1/distance over all pairs, to the trajectory.",
        example: true,
        defaultValue: false);

    public static readonly Parameter<string> Label = Parameter.Caption(
        "label", "Your name for the job.", example: "Plan B");

    /// <summary>Those that only some algorithms take.</summary>
    public static Parameter[] OfSome { get; } =
        [.. Catalogue.All.SelectMany(algorithm => algorithm.Settings).Select(setting => setting.Option).Distinct()];

    public static Parameter[] Limits { get; } = [Theta, MaxComponent, Budget, Share];

    public static Parameter[] All { get; } =
    [
        AlgorithmChoice, ObjectiveChoice, Remove, Directed, .. Limits, .. OfSome,
        Seed, Cost, Protected, ProtectedCount, ProtectedLinks, ProtectedLinkCount, SourceList, SourceCount,
        Order, Spectrum, Efficiency, Label,
    ];

    public static string AlgorithmSentences =>
        string.Join(' ', Catalogue.All.Select(algorithm => $"`{algorithm.Name}`: {algorithm.Description}"));

    /// <summary>Which objectives and algorithms can remove links.</summary>
    public static string LinkSentence
    {
        get
        {
            var clauses = Enum.GetValues<Objective>()
                .Where(objective => SolverTable.Serves(objective, Removal.Links))
                .Select(objective => $"for objective={ApiJson.Name(objective)}, "
                    + $"by {Catalogue.Names(algorithm => algorithm.Can(objective, Removal.Links))}");
            return $"Links are cut {string.Join("; and ", clauses)}.";
        }
    }

    /// <summary>Which objectives and algorithms follow direction.</summary>
    public static string DirectedSentence
    {
        get
        {
            var clauses =
                from removal in Enum.GetValues<Removal>()
                from objective in Enum.GetValues<Objective>()
                let able = Catalogue.Names(algorithm => algorithm.Can(objective, removal, directed: true))
                where able.Length > 0
                select $"remove={ApiJson.Name(removal)} with objective={ApiJson.Name(objective)}, by {able}";
            return $"Direction is followed for {string.Join("; ", clauses)}.";
        }
    }

    public static bool Takes(this Algorithm algorithm, Parameter option) =>
        !OfSome.Contains(option) || algorithm.SettingOf(option) is not null;

    /// <summary>An option's description, which names the algorithms that take it where not all do.</summary>
    public static string Describe(Parameter option)
    {
        var users = Catalogue.All.Select(algorithm => (algorithm.Name, Setting: algorithm.SettingOf(option)))
            .Where(user => user.Setting is not null)
            .Select(user => option.Default is null && user.Setting!.Default is { } own
                ? $"`{user.Name}` (default {own})".ToLowerInvariant()
                : $"`{user.Name}`");
        return OfSome.Contains(option) ? $"{option.Description} For {string.Join(", ", users)}." : option.Description;
    }
}
