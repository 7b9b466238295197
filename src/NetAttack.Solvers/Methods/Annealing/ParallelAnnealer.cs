using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Methods.Annealing;

/// <summary>
/// Parallel simulated annealing by domain decomposition. Each round frees the targets that are likely to move, draws
/// subdomains around them, and anneals those side by side. A node is then a target if any subdomain removed it. No task
/// depends on the number of threads.
/// </summary>
internal sealed class ParallelAnnealer
{
    // On a smaller graph a round is too short to share out.
    private const long LeastSize = 100_000;
    private const int TargetsInTask = 128;

    // With more than this share of the free targets in one subdomain, two undivided annealings use two threads better.
    private const double MostInOne = 0.4;

    // Smaller subdomains give more tasks, but more moves then end at a border. Each has room for a few full parts.
    private const int UsualSubdomains = 16;
    private const long SizeOfSubdomain = 200_000;
    private const long FewestFullParts = 3;

    // The mean loss, in temperatures, at which a target is still freed.
    private const double MeanSlack = 6;

    // A subdomain's annealing in one round: passes over it, and edge visits for each free target.
    private const long Passes = 2;
    private const long WorkPerTarget = 300;

    // A subdomain with few ghosts has less need of a new draw, and is annealed for up to this many times as long.
    private const int MostStretch = 6;
    private const int FewestRounds = 24;

    // What the other steps cost in the annealer's units: to wake the threads, and for each edge that they visit.
    private const int WorkPerRound = 5_000;
    private const int WorkPerVisit = 3;

    private readonly FoldedGraph folded;
    private readonly Rng rng;
    private readonly RunContext run;
    private readonly PartMap map;
    private readonly DomainDecomposition domains;
    private readonly SubdomainExtractor[] extractors;
    private int[] targets;
    private long work;

    public ParallelAnnealer(FoldedGraph folded, int[] start, Rng rng, RunContext run)
    {
        this.folded = folded;
        this.rng = rng;
        this.run = run;
        targets = [.. start];
        map = new PartMap(folded, start, run);
        var mass = map.Masses.Sum();
        var count = Math.Max(UsualSubdomains, folded.Size / SizeOfSubdomain);
        var mostMass = (int)Math.Min(mass, Math.Max(mass / count, FewestFullParts * folded.Limit));
        domains = new DomainDecomposition(folded.Graph, map, mostMass);
        var places = new int[folded.Graph.NodeCount];
        extractors =
            [.. Enumerable.Range(0, run.Team.Size).Select(_ => new SubdomainExtractor(folded, map, domains, places))];
    }

    /// <summary>
    /// Whether the graph is large enough, and a draw spreads the free targets over several subdomains.
    /// </summary>
    /// <param name="temperature">In the unit of the prices.</param>
    public static bool Suits(FoldedGraph folded, int[] start, double temperature, RunContext run)
    {
        if (folded.Size < LeastSize) return false;
        var annealer = new ParallelAnnealer(folded, start, new Rng(0), run);
        annealer.FreeTargets(MeanSlack * temperature);
        var free = annealer.domains.Close().ConvertAll(own => own.Count);
        return free.Count > 0 && free.Max() <= MostInOne * free.Sum();
    }

    /// <summary>Returns the last set, which may be dearer than the start. An instance runs once.</summary>
    /// <param name="unit">A target's typical price.</param>
    public int[] Run(Schedule schedule, double unit)
    {
        var mostStretch = Math.Clamp((double)schedule.Work / (FewestRounds * Passes * folded.Size), 1, MostStretch);
        var previous = 0.0;

        // The last round keeps each subdomain's best set, so it runs even if the one before used up the schedule.
        foreach (var from in schedule.Sweeps(() => work, run).Append(1))
        {
            // A round is taken to last as long as the one before.
            var to = Math.Min(1, from + (from - previous));
            previous = from;
            var cooling = new Cooling(schedule.Cooling.Linear(from), schedule.Cooling.Linear(to));

            // The clock is ahead of the work, so it is the time limit that makes this round the last.
            if (to == 1 && from > (double)work / schedule.Work) run.Meter.NoteTimeRanOut();
            var held = FreeTargets(MeanSlack * unit * cooling.From);
            Merge(held, AnnealSubdomains(cooling, unit, mostStretch, isLast: to == 1));
            if (to == 1) break;
        }
        return targets;
    }

    // Returns the targets that are not freed.
    private List<int> FreeTargets(double meanSlack)
    {
        rng.Shuffle(targets);
        var chunks = targets.Chunk(TargetsInTask).ToArray();
        var estimates = SeededParallel.Map(chunks.Length, rng, run, (task, own, _) =>
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var visits = 0L;
            var found = Array.ConvertAll(chunks[task], target =>
                map.Estimate(target, slack: -meanSlack * Math.Log(1 - own.NextDouble()), own, ref visits));
            Interlocked.Add(ref work, WorkPerVisit * visits);
            return found;
        });
        work += WorkPerRound + (WorkPerVisit * (long)targets.Length);

        // The cheap reinsertions are the likely ones, so they go first and shape the subdomains.
        var held = new List<int>(targets.Length);
        domains.Clear();
        foreach (var takesCostly in (ReadOnlySpan<bool>)[false, true])
        {
            foreach (var chunk in estimates)
            {
                run.Cancellation.ThrowIfCancellationRequested();
                foreach (var estimate in chunk)
                {
                    if (estimate is not { } found || found.IsCostly != takesCostly) continue;
                    if (!domains.TryFree(found.Target, found.Part)) held.Add(found.Target);
                }
            }
        }
        held.AddRange(targets.Where((_, at) => estimates[at / TargetsInTask][at % TargetsInTask] is null));
        return held;
    }

    // Each thread reuses its extractor, so this needs the worker's number, which the seeded map hides.
    private Subdomain.Update[] AnnealSubdomains(Cooling cooling, double unit, double mostStretch, bool isLast)
    {
        var free = domains.Close().OrderByDescending(own => own.Count).ToArray();
        var updates = new Subdomain.Update[free.Length];
        var seed = rng.NextBits();
        run.Team.For(free.Length, (index, worker) =>
        {
            var subdomain = extractors[worker].Extract(free[index], run.Solo(), out var visits);
            var stretch = Math.Clamp(subdomain.Free / (subdomain.Ghosts + 1.0), 1, mostStretch);
            var length = (long)(stretch * ((Passes * subdomain.Folded.Size) + (WorkPerTarget * subdomain.Free)));
            var schedule = new Schedule(cooling, length);
            updates[index] = subdomain.Anneal(schedule, unit, keepsBest: isLast, new Rng(seed + index), run.Solo());
            Interlocked.Add(ref work, length + (WorkPerVisit * visits));
            run.LimitGarbage(subdomain.Folded.Size);
        });
        return updates;
    }

    // This waits until all subdomains are done, since each reads the others' nodes in the map.
    private void Merge(List<int> held, Subdomain.Update[] updates)
    {
        run.Team.For(updates.Length, (index, _) =>
        {
            foreach (var (node, part) in updates[index].Members) map.Parts[node] = part;
            foreach (var (part, mass) in updates[index].Parts) map.Masses[part] = mass;
        });
        foreach (var update in updates) held.AddRange(update.RemovedMembers);
        foreach (var ghost in updates.SelectMany(update => update.RemovedGhosts))
        {
            if (map.Parts[ghost] != PartMap.Removed) held.Add(ghost);
            map.Parts[ghost] = PartMap.Removed;
        }
        targets = [.. held];
    }
}
