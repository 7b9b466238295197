using NetAttack.Core;
using NetAttack.Core.Parameters;
using NetAttack.Inputs;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Harms;
using NetAttack.Solvers.Problems;
using static NetAttack.Jobs.JobParameters;

namespace NetAttack.Jobs;

/// <summary>Which options go together, and the defaults that depend on other options.</summary>
internal static class JobOptionRules
{
    /// <summary>
    /// Refuses options that contradict each other. It needs no graph, so it can run before one is read.
    /// </summary>
    public static void Check(Arguments given)
    {
        var algorithm = AlgorithmOf(given);
        var harm = SolverTable.HarmOf(given.Get(ObjectiveChoice), given.Get(Directed));
        var chosen = $"algorithm={algorithm.Name}";
        if (given.Get(Directed)) CheckDirection(given, algorithm);
        if (All.FirstOrDefault(option => given.Has(option) && !algorithm.Takes(option)) is { } foreign)
            throw Unused(foreign.Name, chosen, $"It is for {Catalogue.Names(other => other.Takes(foreign))}.");

        CheckRemoval(given);
        if (!given.Get(Directed)) CheckAbility(algorithm, harm.Objective, given.Get(Remove));
        CheckLimits(given, harm, algorithm);
        CheckAlternatives(given, harm);
        if (algorithm.FixedOrder == TargetOrder.Native && given.Get(Order) == TargetOrder.Early)
            throw Unused("order=early", chosen, "Its order is evaluated as it is.");
        algorithm.Check(given);
    }

    /// <summary>Fills in the defaults of options that passed <see cref="Check"/>.</summary>
    public static JobOptions Resolve(Arguments given, NetworkFacts network, JobLists lists)
    {
        var algorithm = AlgorithmOf(given);
        var harm = SolverTable.HarmOf(given.Get(ObjectiveChoice), given.Get(Directed));
        var ofLinks = given.Get(Remove) == Removal.Links;
        var hasCosts = ofLinks ? network.Origin.HasLinkCosts : network.HasCosts;
        var cost = given.ValueOrNull(Cost) ?? (hasCosts ? CostModel.Given : CostModel.Unit);
        if (cost == CostModel.Given && !hasCosts)
        {
            throw new InputException("no_costs", ofLinks
                ? "'cost' is given, but the graph's links have no costs. Upload it with costColumn, or use cost=unit."
                : "'cost' is given, but the graph has no costs. Send them in a 'nodes' table, "
                    + "or use cost=unit or cost=degree.");
        }

        if (harm.Objective == Objective.Supply) Sources.Require(network, lists.Sources, "objective=supply");

        var protectedNodes = ofLinks ? 0 : lists.Protected.Length;
        var protectedLinks = ofLinks ? lists.Protected.Length : 0;
        CheckCount(given, ProtectedCount, Protected, protectedNodes);
        CheckCount(given, ProtectedLinkCount, ProtectedLinks, protectedLinks);
        CheckCount(given, SourceCount, SourceList, lists.Sources.Length);
        CheckCount(given, Tuning.GivenCount, ofLinks ? Tuning.Links : Tuning.Targets, lists.Targets.Length);
        var needsLimit = algorithm.ChoosesTargets && harm.TakesComponentLimit && !Limits.Any(given.Has);
        return new JobOptions
        {
            Algorithm = algorithm.Name,
            Objective = harm.Objective,
            Remove = ofLinks ? Removal.Links : null,
            Directed = given.Get(Directed) ? true : null,
            Theta = needsLimit ? given.Get(Theta) : given.ValueOrNull(Theta),
            MaxComponent = (int?)given.ValueOrNull(MaxComponent),
            Budget = given.ValueOrNull(Budget),
            Share = given.ValueOrNull(Share),
            Alternatives = (int?)Own(Tuning.Alternatives),
            SourceCount = lists.Sources.Length > 0 ? lists.Sources.Length : null,
            X = Own(Tuning.X),
            Radius = (int?)Own(Tuning.Radius),
            Fraction = Own(Tuning.Adaptive) is false ? null : Own(Tuning.Fraction),
            Reinsert = Own(Tuning.Reinsert),
            Adaptive = Own(Tuning.Adaptive),
            Seed = given.Get(Seed),
            Effort = Own(Tuning.EffortChoice),
            TimeLimit = Own(Tuning.TimeLimit),
            Cost = cost,
            ProtectedCount = given.Has(Protected) || protectedNodes > 0 ? protectedNodes : null,
            ProtectedLinkCount = given.Has(ProtectedLinks) ? protectedLinks : null,
            Order = algorithm.FixedOrder ?? given.Get(Order),
            GivenCount = algorithm.Takes(Tuning.GivenCount) ? lists.Targets.Length : null,
            Spectrum = given.Get(JobParameters.Spectrum),
            Efficiency = given.ValueOrNull(Efficiency),
            Runs = (int?)Own(Tuning.Runs),
            Label = given.OrNull(Label),
        };

        T? Own<T>(Parameter<T> option) where T : struct =>
            given.ValueOrNull(option) ?? (T?)algorithm.SettingOf(option)?.Default;
    }

    private static Algorithm AlgorithmOf(Arguments given) =>
        Catalogue.Of(given.OrNull(AlgorithmChoice), given.Get(ObjectiveChoice), given.Get(Remove), given.Get(Directed));

    private static void CheckDirection(Arguments given, Algorithm algorithm)
    {
        const string context = "directed=true";
        var objective = given.Get(ObjectiveChoice);
        var removal = given.Get(Remove);
        if (!algorithm.Can(objective, removal, directed: true))
        {
            var method = given.Has(AlgorithmChoice) ? $", by algorithm={algorithm.Name}," : "";
            throw new InputException(
                "unused_option",
                $"remove={ApiJson.Name(removal)} with objective={ApiJson.Name(objective)}{method} does not work with "
                + $"{context}. {DirectedSentence}");
        }
        if (Array.Find([JobParameters.Spectrum, Efficiency], given.Get) is { } curve)
        {
            throw Unused(curve.Name, context, "It is measured on undirected graphs only.");
        }
    }

    private static void CheckRemoval(Arguments given)
    {
        if (given.Get(Remove) == Removal.Nodes)
        {
            var ofLinks = Array.Find([Tuning.Links, ProtectedLinks], given.Has);
            if (ofLinks is not null) throw Unused(ofLinks.Name, "remove=nodes", "It needs remove=links.");
            return;
        }
        var foreign =
            given.Has(Protected) ? Protected.Name
            : given.Has(Tuning.Targets) ? Tuning.Targets.Name
            : given.ValueOrNull(Cost) == CostModel.Degree ? "cost=degree"
            : given.Get(Order) == TargetOrder.Early && AlgorithmOf(given).FixedOrder is null ? "order=early"
            : null;
        if (foreign is not null) throw Unused(foreign, "remove=links", "It is about nodes.");
    }

    private static void CheckAbility(Algorithm algorithm, Objective objective, Removal removal)
    {
        if (algorithm.Can(objective, removal)) return;
        var asked = $"objective={ApiJson.Name(objective)}";
        var able = Catalogue.Names(other => other.Can(objective, removal));
        if (removal == Removal.Nodes) throw Unused(asked, $"algorithm={algorithm.Name}", $"It is for {able}.");
        throw Unused(able.Length == 0 ? asked : $"algorithm={algorithm.Name}", "remove=links", LinkSentence);
    }

    private static void CheckLimits(Arguments given, Harm harm, Algorithm algorithm)
    {
        var limits = Limits.Where(given.Has).ToList();
        if (limits.Count > 1)
        {
            throw new InputException("conflicting_options",
                $"'{string.Join("' and '", limits.Select(limit => limit.Name))}' each set the limit. Give only one.");
        }
        var asked = $"objective={ApiJson.Name(harm.Objective)}";
        if (limits is [var only] && !TakesLimit(harm, only)) throw Unused(only.Name, asked, $"That {harm.Description}");
        if (!SolverTable.Serves(harm.Objective, Goal.Limit) && !given.Has(Budget))
        {
            throw new InputException("missing_option", $"{asked} needs 'budget': the most to spend.");
        }
        if (harm.TakesShare && algorithm.ChoosesTargets && limits.Count == 0)
        {
            throw new InputException("missing_option",
                $"{asked} needs 'budget', the most to spend, or 'share', the part of the demand to leave unserved.");
        }
    }

    private static bool TakesLimit(Harm harm, Parameter limit)
    {
        if (limit == Budget) return SolverTable.Serves(harm.Objective, Goal.Budget);
        return limit == Share ? harm.TakesShare : harm.TakesComponentLimit;
    }

    private static void CheckAlternatives(Arguments given, Harm harm)
    {
        if (!given.Has(Tuning.Alternatives)) return;
        var context = harm.Objective != Objective.Supply ? $"objective={ApiJson.Name(harm.Objective)}"
            : given.Has(Budget) ? null
            : "a share";
        if (context is null) return;
        throw Unused(Tuning.Alternatives.Name, context, "It is for objective=supply with a budget.");
    }

    // A job's own options can be sent back. Ignoring their counts would silently lose the lists that they stand for.
    private static void CheckCount(Arguments given, Parameter<long> count, Parameter list, int actual)
    {
        if (!given.TryGet(count, out var stated) || stated == actual) return;
        throw new InputException("conflicting_options",
            $"'{count.Name}' is {stated}, but this job has {actual}. Send the ids in '{list.Name}', "
            + "or leave the count out.");
    }

    private static InputException Unused(string option, string context, string why) =>
        new("unused_option", $"'{option}' does not apply to {context}. {why} Leave it out.");
}
