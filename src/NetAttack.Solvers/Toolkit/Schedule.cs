using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Toolkit;

/// <summary>The first and last temperature of an annealing, usually in units of a target's typical cost.</summary>
internal sealed record Cooling(double From, double To)
{
    /// <summary>The temperature after a fraction of a run that cools by equal steps.</summary>
    public double Linear(double fraction) => From + (fraction * (To - From));

    /// <summary>The temperature after a fraction of a run that cools by equal factors.</summary>
    public double Geometric(double fraction) => From * Math.Pow(To / From, fraction);
}

/// <summary>The cooling schedule of one simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983).</summary>
/// <param name="Work">The length of the run in edge visits. The caller spends it on its own budget.</param>
/// <param name="Time">Under a time limit, the cooling speeds up so as to end within this.</param>
internal sealed record Schedule(Cooling Cooling, long Work, TimeSpan? Time = null)
{
    /// <summary>
    /// Runs annealings side by side, one for each cooling, and spends <paramref name="share"/> of a budget on them.
    /// </summary>
    public static T[] RunChains<T>(
        WorkBudget budget,
        double share,
        Cooling[] coolings,
        Rng rng,
        RunContext run,
        Func<int, Schedule, Rng, RunContext, T> anneal)
    {
        var work = 1 + (long)(share * budget.Total / coolings.Length);
        var time = budget.Time * share / SeededParallel.Waves(coolings.Length, run);
        var part = run.Part(Math.Min(1, budget.Used), Math.Min(1, budget.Used + share), "annealing");
        var results = SeededParallel.MapWithProgress(
            coolings.Length,
            rng,
            part,
            (chain, own, solo) => anneal(chain, new Schedule(coolings[chain], work, time), own, solo));
        budget.Spend((long)Math.Ceiling(share * budget.Total));
        return results;
    }

    /// <summary>
    /// The loop of every annealing: before each sweep it reports progress and yields the fraction of the run that is
    /// over. If the clock ends the run, the job's meter notes that time ran out.
    /// </summary>
    /// <param name="workDone">Reads the work that the annealing has counted so far.</param>
    public IEnumerable<double> Sweeps(Func<long> workDone, RunContext run)
    {
        var clock = new Deadline(Time);
        while (workDone() < Work)
        {
            var fraction = Math.Max((double)workDone() / Work, clock.Used);
            if (fraction >= 1)
            {
                run.Meter.NoteTimeRanOut();
                yield break;
            }
            run.Report(fraction);
            yield return fraction;
        }
    }
}
