using System.CommandLine;
using System.Diagnostics;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Benchmarks.Solving;

/// <summary>How far the portfolio could spread over more cores than there are, from timing its tasks on one.</summary>
internal static class TasksCommand
{
    private static readonly int[] Cores = [2, 4, 16, 64];

    public static Command Create()
    {
        var networks = Input.Argument();
        Option<Effort> effort = new("--effort") { DefaultValueFactory = _ => Effort.Normal };
        var command = new Command(
            "tasks", "The portfolio's serial share, its tasks at once, and the speed-ups that those allow.")
        {
            networks, effort,
        };
        command.SetAction(parsed => Run(
            Input.Expand(parsed.GetRequiredValue(networks)),
            new SolveOptions { Algorithm = "portfolio", Effort = parsed.GetValue(effort) }));
        return command;
    }

    private static void Run(Input[] inputs, SolveOptions options)
    {
        Trial.WarmUp(options);
        Table.Header(
            [
                "network", "work", "s on one thread", "serial", "tasks at once",
                .. Cores.Select(cores => $"{cores} cores"),
            ]);
        foreach (var input in inputs)
        {
            var (whole, districts) = Profile(input.Load(), options);
            Row(input, "whole search", whole);
            if (districts.Seconds > 0) Row(input, "long annealings", districts);
        }
    }

    private static void Row(Input input, string work, TaskProfile profile) => Table.Row(
    [
        input.Name, work, profile.Seconds, $"{100 * profile.SerialShare:F0}%", profile.Tasks,
        .. Cores.Select(cores => $"{profile.SpeedUp(cores):F1}×"),
    ]);

    private static (TaskProfile Whole, TaskProfile Districts) Profile(Graph graph, SolveOptions options)
    {
        var whole = new TaskProfile();
        var districts = new TaskProfile();
        var isInDistricts = false;
        var clock = Stopwatch.StartNew();
        void Enter(string phase, double _)
        {
            var seconds = clock.Elapsed.TotalSeconds;
            if (isInDistricts) districts.Seconds += seconds - whole.Seconds;
            whole.Seconds = seconds;
            isInDistricts = phase == DismantlingSearch.TeamPhase;
        }

        void RunBatch(int tasks, Action<int, int> body)
        {
            var batch = TaskProfile.Time(tasks, body);
            whole.Add(batch);
            if (isInDistricts) districts.Add(batch);
        }

        using var team = new WorkerTeam(1) { StandIn = RunBatch };
        options = options with { ComponentLimit = SolveOptions.LimitFor(SolveOptions.DefaultTheta, graph.NodeCount) };
        Catalogue.Of(options)
            .Find(new NodeProblem(graph, options), options, new RunContext(team, Enter, CancellationToken.None));
        Enter("", 1);
        return (whole, districts);
    }
}
