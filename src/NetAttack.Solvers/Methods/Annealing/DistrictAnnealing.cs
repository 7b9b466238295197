using System.Diagnostics;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Annealing;

/// <summary>
/// One long annealing on many threads. Each round frees the targets that may well move, draws districts around them,
/// and anneals those side by side. A node is then a target if any district removed it. No task depends on the size of
/// the team.
/// </summary>
internal sealed class DistrictAnnealing
{
    // On a smaller graph a round is too short to share out.
    private const long LeastSize = 100_000;
    private const int TargetsInTask = 128;

    // With more than this share of the free targets in one district, two undivided annealings use two threads better.
    private const double MostInOne = 0.4;

    // Narrower districts give more tasks, but more moves then end at a border. A district also holds a few limits.
    private const int UsualDistricts = 16;
    private const long SizeOfDistrict = 200_000;
    private const long FewestLimits = 3;

    // The mean loss, in temperatures, at which a target is still freed.
    private const double Reach = 6;

    // A district's annealing in one round: passes over it, and edge visits for each free target.
    private const long Passes = 2;
    private const long WorkPerTarget = 300;

    // A district with few guests has less need of a new draw, and takes up to this many times as long.
    private const int LongestStay = 6;
    private const int FewestRounds = 24;

    // What the other steps cost in the annealer's units: for each edge that they visit, and to wake the team.
    private const int WorkPerRound = 5_000;
    private const int WorkPerVisit = 3;

    private readonly FoldedGraph folded;
    private readonly Rng rng;
    private readonly RunContext run;
    private readonly PartMap map;
    private readonly Districting districting;
    private readonly DistrictCutter[] cutters;
    private int[] targets;
    private long work;

    public DistrictAnnealing(FoldedGraph folded, int[] start, Rng rng, RunContext run)
    {
        this.folded = folded;
        targets = [.. start];
        this.rng = rng;
        this.run = run;
        map = new PartMap(folded, start, run);
        var mass = map.Masses.Sum();
        var districts = Math.Max(UsualDistricts, folded.Size / SizeOfDistrict);
        districting = new Districting(
            folded.Graph, map, (int)Math.Min(mass, Math.Max(mass / districts, FewestLimits * folded.Limit)));
        var places = new int[folded.Graph.NodeCount];
        cutters =
            [.. Enumerable.Range(0, run.Team.Size).Select(_ => new DistrictCutter(folded, map, districting, places))];
    }

    /// <summary>
    /// Whether the graph is large enough, and a draw spreads the free targets over several districts.
    /// </summary>
    /// <param name="temperature">In the unit of the prices.</param>
    public static bool Suits(FoldedGraph folded, int[] start, double temperature, RunContext run)
    {
        if (folded.Size < LeastSize) return false;
        var annealing = new DistrictAnnealing(folded, start, new Rng(0), run);
        annealing.Draw(Reach * temperature);
        var free = annealing.districting.Close().ConvertAll(own => own.Count);
        return free.Count > 0 && free.Max() <= MostInOne * free.Sum();
    }

    /// <summary>The set that it ends with, which may be dearer than the start. An instance runs once.</summary>
    /// <param name="unit">A target's typical price.</param>
    public int[] Run(Schedule schedule, double unit)
    {
        var startedAt = Stopwatch.GetTimestamp();
        var longestStay = Math.Clamp((double)schedule.Work / (FewestRounds * Passes * folded.Size), 1, LongestStay);
        for (double from = 0, to = 0; to < 1;)
        {
            // A round is taken to last as long as the one before.
            var fraction = Math.Min(1, schedule.Fraction(work, startedAt));
            (from, to) = (fraction, Math.Min(1, fraction + (fraction - from)));
            run.Report(from);
            var cooling = new Cooling(schedule.Temperature(from), schedule.Temperature(to));
            var held = Draw(Reach * unit * cooling.From);
            Record(held, AnnealDistricts(cooling, unit, longestStay, isLast: to == 1));
        }
        return targets;
    }

    // Returns the targets that are not freed.
    private List<int> Draw(double meanSlack)
    {
        rng.Shuffle(targets);
        var tasks = (targets.Length + TargetsInTask - 1) / TargetsInTask;
        var prospects = new List<PartMap.Prospect>[tasks];
        var hopeless = new List<int>[tasks];
        var seed = rng.NextBits();
        run.Team.For(tasks, (task, _) =>
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var own = new Rng(seed + task);
            var visits = 0L;
            var first = task * TargetsInTask;
            hopeless[task] = new List<int>(TargetsInTask);
            prospects[task] = [];
            foreach (var target in targets.AsSpan(first, Math.Min(TargetsInTask, targets.Length - first)))
            {
                var slack = -meanSlack * Math.Log(1 - own.NextDouble());
                if (map.Appraise(target, slack, own, ref visits) is { } prospect) prospects[task].Add(prospect);
                else hopeless[task].Add(target);
            }
            Interlocked.Add(ref work, WorkPerVisit * visits);
        });
        work += WorkPerRound + (WorkPerVisit * (long)targets.Length);

        // The cheap returns are the likely ones, so they shape the districts.
        var held = new List<int>(targets.Length);
        districting.Clear();
        foreach (var takesCostly in (ReadOnlySpan<bool>)[false, true])
        {
            foreach (var some in prospects)
            {
                run.Cancellation.ThrowIfCancellationRequested();
                foreach (var (target, home, isCostly) in some)
                {
                    if (isCostly == takesCostly && !districting.TryFree(target, home)) held.Add(target);
                }
            }
        }
        foreach (var some in hopeless) held.AddRange(some);
        return held;
    }

    private District.Outcome[] AnnealDistricts(Cooling cooling, double unit, double longestStay, bool isLast)
    {
        var free = districting.Close().OrderByDescending(own => own.Count).ToArray();
        var outcomes = new District.Outcome[free.Length];
        var seed = rng.NextBits();
        run.Team.For(free.Length, (index, worker) =>
        {
            var district = cutters[worker].Cut(free[index], run.Solo(), out var visits);
            var stay = Math.Clamp(district.Free / (district.Guests + 1.0), 1, longestStay);
            var schedule = new Schedule(
                cooling, (long)(stay * ((Passes * district.Folded.Size) + (WorkPerTarget * district.Free))));
            outcomes[index] = district.Anneal(schedule, unit, keepsBest: isLast, new Rng(seed + index), run.Solo());
            Interlocked.Add(ref work, schedule.Work + (WorkPerVisit * visits));
            HeapWatch.Check(district.Folded.Size);
        });
        return outcomes;
    }

    // Only once all districts are done, since each reads the others' nodes in the map.
    private void Record(List<int> held, District.Outcome[] outcomes)
    {
        run.Team.For(outcomes.Length, (index, _) =>
        {
            foreach (var (node, part) in outcomes[index].Members) map.Parts[node] = part;
            foreach (var (part, mass) in outcomes[index].Parts) map.Masses[part] = mass;
        });
        foreach (var outcome in outcomes) held.AddRange(outcome.RemovedMembers);
        foreach (var outcome in outcomes)
        {
            foreach (var guest in outcome.RemovedGuests)
            {
                if (map.Parts[guest] != PartMap.Removed) held.Add(guest);
                map.Parts[guest] = PartMap.Removed;
            }
        }
        targets = [.. held];
    }
}
