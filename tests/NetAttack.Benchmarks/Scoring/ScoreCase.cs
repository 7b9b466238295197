using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Pipeline;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Benchmarks.Scoring;

/// <summary>What one seed of a case achieved.</summary>
/// <param name="Score">Positive, and lower is better.</param>
/// <param name="Work">The job's counted work, where its algorithm counts any.</param>
internal sealed record RunScore(double Score, bool IsProved, double? LowerBound, long? Work);

/// <summary>One row of the score table: a question about one network, asked with several seeds.</summary>
/// <param name="Goal">The name under which rows are filtered and judged together.</param>
/// <param name="Network">A recipe, or the name of a public network.</param>
/// <param name="Question">The options, without the costs and protection, which depend on the graph.</param>
internal record ScoreCase(string Goal, string Network, SolveOptions Question)
{
    /// <summary>Whether each node or link costs a whole number from 1 to 10.</summary>
    public bool HasCosts { get; init; }

    /// <summary>Whether a twentieth of the nodes or links is protected.</summary>
    public bool HasProtection { get; init; }

    /// <summary>Whether it belongs to the quick part, which CI runs with the first seed.</summary>
    public bool IsQuick { get; init; }

    public int Seeds { get; init; } = 3;

    /// <summary>Tells the rows of a goal apart.</summary>
    public string Name => string.Join(' ', Terms());

    public bool IsGenerated => Network.Contains(':');

    /// <summary>The seed changes the search, and never the problem.</summary>
    public virtual RunScore Run(string source, int seed)
    {
        var graph = new Input(source).Load();
        var run = new RunContext(WorkerTeam.Solo, null, CancellationToken.None);
        var solution = Solver.Solve(graph, OptionsFor(graph) with { Seed = seed }, run);
        var work = run.Meter.Work;
        return new RunScore(ScoreOf(solution), solution.IsOptimal, solution.LowerBound, work > 0 ? work : null);
    }

    private IEnumerable<string> Terms()
    {
        yield return Network;
        if (Question.ComponentLimit is { } limit) yield return $"limit={limit}";
        if (Question.Budget is { } budget) yield return $"budget={budget}";
        if (Question.Share is { } share) yield return $"share={share}";
        if (Question.Objective == Objective.Decycle && Goal != "decycle") yield return "decycle";
        if (Question.Effort != Effort.Normal) yield return $"{Question.Effort}".ToLowerInvariant();
        if (HasCosts) yield return "costs";
        if (HasProtection) yield return "protected";
    }

    protected virtual SolveOptions OptionsFor(Graph graph) =>
        OptionsFor(Question.Remove == Removal.Links ? graph.EdgeCount : graph.NodeCount);

    /// <param name="items">The number of nodes or links that can fail.</param>
    protected SolveOptions OptionsFor(int items)
    {
        var rng = new Rng(7);
        double[] costs = [.. Enumerable.Range(0, items).Select(_ => 1 + rng.Next(10))];
        var options = HasCosts ? Question with { Cost = CostModel.Given, GivenCosts = costs } : Question;
        return HasProtection ? options with { Protected = rng.Permutation(items)[..(items / 20)] } : options;
    }

    protected virtual double ScoreOf(Solution solution)
    {
        var trajectory = solution.Trajectory;
        return Question switch
        {
            { Objective: Objective.Pairs } => trajectory.Pairs[^1],
            { Objective: Objective.Area } =>
                solution.TargetCosts.Select((cost, step) => cost * trajectory.Largest[step + 1]).Sum(),
            { Budget: not null } => trajectory.Largest[^1],
            _ => trajectory.Cost[^1],
        };
    }
}
