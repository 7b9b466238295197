using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Links.Exact;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Harms.Supply;

/// <summary>
/// Implicit enumeration of the sets that meet a goal. It branches on whether an element fails, and prices the last
/// failure of a set with one pass of <see cref="SingleLosses"/>. The elements come from the relaxation's cuts, and each
/// is protected once it has been tried, until the relaxation proves that the rest cannot do enough.
/// </summary>
internal sealed class FailureBranching(SupplyProblem problem, SupplyGoal goal, WorkBudget budget, RunContext run)
{
    private const int MostMembers = 200;
    private const int WorkOfListing = 200;

    private readonly SingleLosses losses = SingleLosses.For(problem, run);
    private readonly List<int> failed = [];

    // The elements that have failed, or that an earlier branch has dealt with.
    private readonly bool[] isDecided = new bool[problem.ElementCount];

    // They are made on first use, since a single failure needs no flow.
    private CutNetwork? network;
    private LagrangianRelaxation? relaxation;

    // What the failed elements leave unserved. A larger set is of interest only if it leaves more.
    private long unserved;

    private double CostLeft => Math.Max(0, DualBound.Widened(goal.CostLimit) - problem.Cost([.. failed]));

    private long Needed => Math.Max(goal.Needed, unserved + problem.Loads.Grain);

    /// <summary>Offers the goal every set that could be of interest to it.</summary>
    /// <returns>False if the budget ran out first.</returns>
    public bool Run()
    {
        if (problem.Links is { } links && problem.Affords(2, goal.CostLimit) && !problem.Affords(3, goal.CostLimit))
        {
            RuleOutLinksInNoSmallCut(links);
        }
        return Extend(DualBound.Trivial(problem.Loads));
    }

    /// <summary>
    /// Offers the sets that add a member to one or replace one of its members, which is a quick way to good ones.
    /// </summary>
    public void OfferSwaps(Outage outage)
    {
        foreach (var dropped in outage.Failed.Prepend(-1))
        {
            if (budget.IsExhausted()) break;
            failed.AddRange(outage.Failed.Where(member => member != dropped));
            OfferLastFailures();
            failed.Clear();
        }
    }

    // A link of a harmful pair is a bridge, or makes a cut with the other, which then has the same label. In a mesh few
    // links are either. Labelling takes a pass for each component, so only the largest gets it.
    private void RuleOutLinksInNoSmallCut(LinkIndex links)
    {
        var components = links.ComponentsWithout([], run);
        var root = Enumerable.Range(0, problem.Graph.NodeCount).MaxBy(components.SizeOf);
        var labels = new CycleSpaceLabels(links, problem.LinkAt, root, run);
        var counts = labels.Links.CountBy(link => labels[link]).ToDictionary();
        network = CutNetwork.Of(problem);
        foreach (var link in labels.Links.Where(link => labels[link] != 0 && counts[labels[link]] == 1))
        {
            isDecided[link] = true;
            network.SetCost(problem, link, double.PositiveInfinity);
        }
        budget.Spend(2 * losses.PassWork);
    }

    private bool Extend(DualBound known)
    {
        if (budget.IsExhausted() || failed.Count >= MostMembers) return false;
        var unservedHere = OfferLastFailures();
        if (!problem.Affords(2, CostLeft)) return true;

        var tried = new List<int>();
        var isComplete = Branch(known, unservedHere, tried);
        foreach (var element in tried)
        {
            isDecided[element] = false;
            network!.SetCost(problem, element, problem.Cost(element));
        }
        return isComplete;
    }

    /// <summary>Offers each set of the failed elements and one more in which every member adds harm.</summary>
    /// <returns>What the failed elements alone leave unserved.</returns>
    private long OfferLastFailures()
    {
        Measure(failed);
        var alone = losses.Unserved;
        var left = CostLeft;
        var missing = goal.Needed - alone;
        var lasts = losses.Harmful.Where(element => losses.Added(element) >= missing && IsOpen(element, left))
            .Select(element => (Element: element, Unserved: alone + losses.Added(element)))
            .ToList();

        // One pass without a member tells for all these sets whether they need it.
        for (var at = failed.Count - 1; at >= 0 && lasts.Count > 0; at--)
        {
            Measure(failed.Where(member => member != failed[at]));
            lasts.RemoveAll(last => losses.Unserved + losses.Added(last.Element) == last.Unserved);
        }
        foreach (var last in lasts.OrderByDescending(last => last.Unserved))
        {
            if (last.Unserved < goal.Needed) break;
            int[] members = [.. failed.Append(last.Element).Order()];
            budget.Spend(WorkOfListing);
            goal.Take(new Outage(members, problem.Cost(members), last.Unserved));
        }
        return alone;
    }

    private void Measure(IEnumerable<int> elements)
    {
        run.Cancellation.ThrowIfCancellationRequested();
        losses.Measure([.. elements]);
        budget.Spend(losses.PassWork);
    }

    private bool Branch(DualBound known, long unservedHere, List<int> tried)
    {
        network ??= CutNetwork.Of(problem);
        relaxation ??= new LagrangianRelaxation(network, new CutGoal(() => CostLeft, () => Needed, OfferCut), run);

        // Once the bounds have cost more than trying every element would, they are given up.
        var workOnBounds = 0L;
        var isLastLevel = !problem.Affords(3, CostLeft);
        while (true)
        {
            unserved = unservedHere;
            int[] candidates = [];
            if (!isLastLevel || workOnBounds < losses.PassWork * problem.ElementCount / 2)
            {
                var spentBefore = budget.Spent;
                var verdict = relaxation.Solve(known, budget);
                if (verdict != LagrangianRelaxation.Verdict.Open) return verdict == LagrangianRelaxation.Verdict.Pruned;
                workOnBounds += budget.Spent - spentBefore;
                known = relaxation.Bound;

                // On the last level an element takes only one pass, so it pays to try more between two bounds.
                candidates = OpenIn(relaxation.Within);
                if (isLastLevel || candidates.Length == 0)
                {
                    candidates = [.. candidates.Union(OpenIn(relaxation.Beyond))];
                }
            }
            if (candidates.Length == 0) candidates = OpenAmong(Enumerable.Range(0, problem.ElementCount));
            if (candidates.Length == 0) return true;
            foreach (var element in candidates)
            {
                tried.Add(element);
                if (!TryFailing(element, known)) return false;
            }
        }
    }

    private bool TryFailing(int element, DualBound known)
    {
        isDecided[element] = true;
        failed.Add(element);
        network!.SetCost(problem, element, 0);

        // The element is now free, so a cut may hold it and gain the price that it would have paid.
        var saved = Math.Ceiling(known.Price * DualBound.Widened(problem.Cost(element)));
        var isComplete = Extend(known with { Surplus = known.Surplus + saved });
        failed.RemoveAt(failed.Count - 1);
        network.SetCost(problem, element, double.PositiveInfinity);
        return isComplete;
    }

    private bool IsOpen(int element, double left) =>
        !isDecided[element] && SupplyProblem.Fits(problem.Cost(element), left);

    private int[] OpenIn(Cut? cut) => cut is null ? [] : OpenAmong(CutNetwork.Border(problem, cut.IsCutOff));

    private int[] OpenAmong(IEnumerable<int> elements)
    {
        var left = CostLeft;
        return [.. elements.Where(element => IsOpen(element, left))];
    }

    private void OfferCut(bool[] isCutOff)
    {
        budget.Spend(2 * problem.Size);
        goal.Offer([.. failed.Union(CutNetwork.Border(problem, isCutOff))]);
    }
}
