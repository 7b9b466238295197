using NetAttack.Api.Errors;
using NetAttack.Api.Http;
using NetAttack.Api.Parameters;
using NetAttack.Core.Solvers;
using static NetAttack.Api.Jobs.JobParameters;

namespace NetAttack.Api.Jobs;

/// <summary>Which options go together, and the defaults that depend on other options.</summary>
internal static class JobOptionRules
{
    private static readonly Parameter[] Limits = [Theta, MaxComponent, Budget];

    private static readonly Dictionary<Parameter, Algorithm[]> OnlyFor = new()
    {
        [X] = [Algorithm.Bpd],
        [Radius] = [Algorithm.Ci],
        [Fraction] = [Algorithm.Bpd, Algorithm.Ci],
        [Reinsert] = [Algorithm.Bpd, Algorithm.Ci, Algorithm.Corehd, Algorithm.Degree, Algorithm.Random],
        [EffortChoice] = [Algorithm.Portfolio],
        [TimeLimit] = [Algorithm.Portfolio],
        [Targets] = [Algorithm.Given],
        [GivenCount] = [Algorithm.Given],
    };

    /// <summary>Refuses options that contradict each other. It needs no graph, so it can run before one is read.</summary>
    public static void Check(Arguments given)
    {
        var algorithm = given.Get(AlgorithmChoice);
        var chosen = $"algorithm={ApiJson.Name(algorithm)}";
        foreach (var (option, users) in OnlyFor)
        {
            if (given.Has(option) && !users.Contains(algorithm))
                throw Unused(option.Name, chosen, $"It is for {string.Join(", ", users.Select(ApiJson.Name))}.");
        }

        var limits = Limits.Where(given.Has).Select(limit => limit.Name).ToList();
        if (limits.Count > 1)
        {
            throw ApiException.BadRequest("conflicting_options",
                $"'{string.Join("' and '", limits)}' each set the limit. Give only one.");
        }
        if (limits is [var name] && !HasLimit(given))
        {
            throw Unused(name, algorithm == Algorithm.Given ? chosen : "objective=decycle",
                "No limit on components applies there.");
        }

        if (algorithm != Algorithm.Given) return;
        if (given.Get(Order) == TargetOrder.Early) throw Unused("order=early", chosen, "The given order is evaluated as it is.");
        if (!given.Has(Targets))
            throw ApiException.BadRequest("missing_option", $"{chosen} needs 'targets': the node ids to remove, in order.");
    }

    /// <summary>Fills in the defaults of options that passed <see cref="Check"/>.</summary>
    public static JobOptions Resolve(Arguments given, bool graphHasCosts, JobLists lists)
    {
        var algorithm = given.Get(AlgorithmChoice);
        var cost = given.ValueOrNull(Cost) ?? (graphHasCosts ? CostModel.Given : CostModel.Unit);
        if (cost == CostModel.Given && !graphHasCosts)
        {
            throw ApiException.BadRequest("no_costs",
                "'cost' is given, but the graph has no costs. Send them in a 'nodes' table, or use cost=unit or cost=degree.");
        }

        CheckCount(given, ProtectedCount, Protected, lists.Protected.Length);
        CheckCount(given, GivenCount, Targets, lists.Targets.Length);
        return new JobOptions
        {
            Algorithm = algorithm,
            Objective = given.Get(ObjectiveChoice),
            Theta = HasLimit(given) && !given.Has(MaxComponent) && !given.Has(Budget) ? given.Get(Theta) : null,
            MaxComponent = (int?)given.ValueOrNull(MaxComponent),
            Budget = given.ValueOrNull(Budget),
            X = Uses(X) ? given.Get(X) : null,
            Radius = Uses(Radius) ? (int)given.Get(Radius) : null,
            Fraction = Uses(Fraction) ? given.ValueOrNull(Fraction) ?? SolveOptions.DefaultFraction(algorithm) : null,
            Reinsert = Uses(Reinsert) ? given.ValueOrNull(Reinsert) ?? algorithm != Algorithm.Random : null,
            Seed = given.Get(Seed),
            Effort = Uses(EffortChoice) ? given.Get(EffortChoice) : null,
            TimeLimit = given.ValueOrNull(TimeLimit),
            Cost = cost,
            ProtectedCount = given.Has(Protected) || lists.Protected.Length > 0 ? lists.Protected.Length : null,
            Order = algorithm == Algorithm.Portfolio ? TargetOrder.Early : given.Get(Order),
            GivenCount = Uses(Targets) ? lists.Targets.Length : null,
            Spectrum = given.Get(Spectrum),
            CallbackUrl = given.OrNull(CallbackUrl),
        };

        bool Uses(Parameter option) => OnlyFor[option].Contains(algorithm);
    }

    // A job's own options can be sent back. Ignoring their counts would silently lose the lists that they stand for.
    private static void CheckCount(Arguments given, Parameter<long> count, Parameter list, int actual)
    {
        if (!given.TryGet(count, out var stated) || stated == actual) return;
        throw ApiException.BadRequest("conflicting_options",
            $"'{count.Name}' is {stated}, but this job has {actual}. Send the ids in '{list.Name}', or leave the count out.");
    }

    private static bool HasLimit(Arguments given) =>
        given.Get(AlgorithmChoice) != Algorithm.Given && given.Get(ObjectiveChoice) == Objective.Dismantle;

    private static ApiException Unused(string option, string context, string why) =>
        ApiException.BadRequest("unused_option", $"'{option}' does not apply to {context}. {why} Leave it out.");
}
