using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Harms.Supply;

/// <summary>Loss of load: the harm is the demand that no source can serve, when links carry any amount.</summary>
internal sealed class UnservedDemand(bool directed) : Harm
{
    // A share is met in fixed point, and checked here in doubles.
    private const double Rounding = 1e-12;

    public override Objective Objective => Objective.Supply;

    public override string Description => "leaves the most demand unserved within a budget, or a share at least cost.";

    public override string Assumption => directed
        ? "Harm is measured by the demand that no source reaches. Supply travels only in the direction of each link. "
            + "Sources and links are taken to have no limit, so real losses can be larger."
        : "Harm is measured by the demand that no source can serve. "
            + "Links are taken to carry any amount, either way, so real losses can be larger.";

    public override bool TakesShare => true;

    public override void Validate(Lazy<Problem> problem, SolveOptions options)
    {
        if (options.Share is not { } share) return;
        var supply = SupplyProblem.Of(problem.Value, options);
        var needed = supply.Loads.ShareOfTotal(share);
        var most = SupplySearch.MostPossible(supply);
        if (most >= needed) return;

        var kind = ApiJson.Name(options.Remove);
        var reach = $"leaves only {Percent((double)most / supply.Loads.Total)} of the demand unserved";
        var everything = SupplyState.After(supply, [.. Enumerable.Range(0, supply.ElementCount)]);
        var (code, detail) = everything.Unserved >= needed
            ? ("protected_infeasible", $"Losing all the {kind} that are not protected {reach}. Protect fewer, or")
            : ("share_unreachable", $"Losing every link that may fail {reach}. Sources serve their own nodes, so");
        throw new InputException(code, $"{detail} ask for a smaller share.") { Option = "share", Value = $"{share}" };
    }

    public override Trajectory Measure(
        Problem problem, SolveOptions options, int[] targets, Trajectory trajectory, RunContext run)
    {
        if (options.Supply is null) return trajectory;
        var supply = SupplyProblem.Of(problem, options);
        var loads = supply.Loads;
        var curve = Array.ConvertAll(SupplyState.Replay(supply, targets), loads.ToAmount);
        var shares = SupplyState.After(supply, targets).UnservedShares();
        var isSource = Array.ConvertAll(options.Supply, amount => amount > 0);
        return trajectory with { Supply = new(loads.ToAmount(loads.Total), curve, shares, isSource) };
    }

    public override string? Fault(SolveOptions options, Trajectory trajectory) =>
        Reaches(trajectory.Supply!.Unserved[^1], trajectory.Supply.Demand, options.Share)
            ? null
            : $"leaves {trajectory.Supply.Unserved[^1]} unserved, less than the share of {options.Share}";

    public override bool IsReached(Damage damage) =>
        Reaches(damage.After.Unserved!.Value, damage.Demand!.Total, damage.Demand.Share);

    public override bool IsTotal(Damage damage) => damage.After.Unserved >= damage.Demand!.Total;

    public override string Effect(Damage damage)
    {
        var before = damage.Before.Unserved!.Value;
        var after = damage.After.Unserved!.Value;
        var effect = $"leaves {Portion(after, damage.Demand!)} {State(damage.Demand!)}";
        if (before == 0) return effect;
        return after > before ? $"{effect}, up from {Portion(before, damage.Demand!)}" : $"{effect}, as before";
    }

    public override string Intact(Damage damage) =>
        $"the intact network leaves {Portion(damage.Before.Unserved!.Value, damage.Demand!)} {State(damage.Demand!)}";

    public override string Claim(Goal goal, string rivals) => goal == Goal.Budget
        ? $"no {rivals} can leave more demand unserved"
        : $"no {rivals} leaves the share that was asked for";

    /// <summary>Whether an amount is at least a share of the total. Any amount is, if there is no share.</summary>
    public static bool Reaches(double unserved, double total, double? share) =>
        unserved >= (share ?? 0) * total * (1 - Rounding);

    /// <summary>An amount as a part of the whole, such as "31% of the demand (12.4 L/s)".</summary>
    public static string Portion(double amount, DemandFacts demand)
    {
        if (demand.CountsNodes) return $"{amount:#,0.##} of the {Counted((long)demand.Total, "consumer node")}";
        if (amount == 0) return "none of the demand";
        var figure = amount is >= 100 and < 1e15 ? $"{amount:N0}" : $"{amount:G3}";
        var withUnit = demand.Unit is null ? figure : $"{figure} {demand.Unit}";
        return $"{Percent(amount / demand.Total)} of the demand ({withUnit})";
    }

    private static string State(DemandFacts demand) => demand.Commodity switch
    {
        Commodity.Water => "without water",
        Commodity.Power => "without power",
        _ => demand.CountsNodes ? "without supply" : "unserved",
    };

    // A little is never rounded to nothing, nor nearly all to all.
    private static string Percent(double share) => (100 * share) switch
    {
        > 0 and < 0.1 => "under 0.1%",
        > 99.9 and < 100 => "over 99.9%",
        (< 10 or > 99) and var percent => $"{percent:0.#}%",
        var percent => $"{percent:0}%",
    };
}
