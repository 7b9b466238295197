using System.CommandLine;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text.Json;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Pipeline;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Benchmarks.Solving;

/// <param name="Digest">Of the targets in order, to tell whether two runs agree.</param>
internal sealed record Measurement(
    int Nodes, int Edges, int Targets, double LoadSeconds, double SolveSeconds, long PeakBytes, string Digest);

/// <summary>One solve, measured in a process of its own so that the peak memory is its own too.</summary>
internal sealed record Trial(string Source, SolveOptions Options, int Threads, int Repeats = 1)
{
    private const string CommandName = "trial";

    /// <summary>At the paper's limit of 1%.</summary>
    public static Solution Solve(Graph graph, SolveOptions options, int threads)
    {
        int? limit = options.Objective == Objective.Decycle
            ? null
            : SolveOptions.LimitFor(SolveOptions.DefaultTheta, graph.NodeCount);
        using var team = new WorkerTeam(threads);
        var run = new RunContext(team, null, CancellationToken.None) { MayCollectGarbage = true };
        return Solver.Solve(graph, options with { ComponentLimit = limit }, run);
    }

    /// <summary>Compiles the solver, as a service's first job does for all later ones.</summary>
    public static void WarmUp(SolveOptions options) =>
        Solve(new Input("scaleFree:3000:6:2.5").Load(), options with { Effort = Effort.Fast }, 1);

    public static Command ChildCommand()
    {
        var json = new Argument<string>("json");
        var command = new Command(CommandName) { json };
        command.Hidden = true;
        command.SetAction(parsed =>
        {
            var trial = JsonSerializer.Deserialize<Trial>(parsed.GetRequiredValue(json))!;
            Console.WriteLine(JsonSerializer.Serialize(trial.Measure()));
        });
        return command;
    }

    public Measurement Run()
    {
        string[] arguments = [CommandName, JsonSerializer.Serialize(this)];
        var start = new ProcessStartInfo(Environment.ProcessPath!, arguments) { RedirectStandardOutput = true };
        using var child = Process.Start(start)!;
        var output = child.StandardOutput.ReadToEnd();
        child.WaitForExit();
        return child.ExitCode == 0
            ? JsonSerializer.Deserialize<Measurement>(output)!
            : throw new InvalidOperationException($"{Source} failed.");
    }

    private Measurement Measure()
    {
        WarmUp(Options);
        var (graph, loadSeconds) = Timing.Of(new Input(Source).Load);
        var (solution, seconds) = Timing.Of(() => Solve(graph, Options, Threads));
        var peakBytes = Process.GetCurrentProcess().PeakWorkingSet64;
        var repeats = Enumerable.Range(1, Repeats - 1)
            .Select(_ => Timing.Seconds(() => Solve(graph, Options, Threads)));
        var digest = Convert.ToHexStringLower(SHA256.HashData(MemoryMarshal.AsBytes(solution.Targets.AsSpan())))[..8];
        var median = repeats.Append(seconds).Median();
        return new Measurement(
            graph.NodeCount, graph.EdgeCount, solution.Targets.Length, loadSeconds, median, peakBytes, digest);
    }
}
