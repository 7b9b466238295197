using NetAttack.Core.Runtime;
using NetAttack.Solvers.Pipeline;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Tests.Toolkit;

public class ToolkitTests
{
    private readonly RunContext run = RunContext.Default with { Meter = new() };

    [Fact]
    public void A_part_of_a_budget_spends_through_it_and_reaches_the_meter_once()
    {
        var budget = new WorkBudget(1000, run);
        var part = budget.Part(0.5);

        part.Take(100).Spend(600);

        Assert.Equal((600, 400, 600), (part.Spent, budget.Left, run.Meter.Work));
        Assert.Equal(400, budget.Take(900).Total);
        Assert.True(part.IsExhausted());
        Assert.False(budget.IsExhausted());
        Assert.False(run.Meter.TimeRanOut);
    }

    [Theory]
    [InlineData("budget")]
    [InlineData("schedule")]
    [InlineData("deadline")]
    public void Whatever_the_clock_ends_is_noted(string what)
    {
        var time = TimeSpan.FromMilliseconds(1);
        var budget = new WorkBudget(1, time, run);
        while (what == "budget" && !budget.IsExhausted()) Thread.Yield();
        if (what == "schedule") _ = new Schedule(new(1, 0), 1, time).Sweeps(() => 0, run).Count();
        if (what == "deadline") Assert.False(new Deadline(time).Run(run, WaitForCancellation));

        Assert.True(run.Meter.TimeRanOut);

        static void WaitForCancellation(RunContext timed)
        {
            timed.Cancellation.WaitHandle.WaitOne();
            timed.Report(1);
        }
    }

    [Fact]
    public void Without_a_time_limit_a_schedule_follows_the_work_alone()
    {
        var work = 0L;
        var fractions = new List<double>();
        foreach (var fraction in new Schedule(new(1, 0), Work: 100).Sweeps(() => work, run))
        {
            fractions.Add(fraction);
            work += 40;
        }

        Assert.Equal([0, 0.4, 0.8], fractions);
        Assert.False(run.Meter.TimeRanOut);
    }

    [Fact]
    public void The_seeded_map_gives_each_task_its_own_stream_on_any_threads()
    {
        long[] Draw(int threads)
        {
            using var team = new WorkerTeam(threads);
            return SeededParallel.Map(50, new Rng(1), run with { Team = team }, (_, rng, _) => rng.NextBits());
        }

        Assert.Distinct(Draw(1));
        Assert.Equal(Draw(1), Draw(4));
    }

    [Fact]
    public void A_seed_repeats_the_counted_work_on_any_threads()
    {
        long Work(int threads)
        {
            using var team = new WorkerTeam(threads);
            var own = run with { Team = team, Meter = new() };
            var options = new SolveOptions { Algorithm = "portfolio", ComponentLimit = 10 };
            Solver.Solve(SampleGraphs.Lattice(8), options, own);
            return own.Meter.Work;
        }

        var alone = Work(1);
        Assert.True(alone > 0);
        Assert.Equal(alone, Work(3));
    }
}
