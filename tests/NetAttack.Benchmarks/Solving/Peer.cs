using System.Diagnostics;
using System.Globalization;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Benchmarks.Solving;

/// <summary>Another program, run by the shell in a scratch folder. Its set is checked against the graph.</summary>
internal sealed record Peer(string CommandLine, TimeSpan Timeout)
{
    public const string Help =
        "A peer's command line. {edges} is a file of \"N M\" and then the edges, "
        + "{lists} one of each node and its neighbours, both numbered from 1. {n}, {m} and {limit} are numbers. "
        + "The peer writes {targets}: a node at the end of each line that starts with a digit.";

    /// <returns>The wall time, and the size of its set or why there is none.</returns>
    public (double Seconds, object Outcome) Run(Graph graph)
    {
        var folder = Directory.CreateTempSubdirectory("netattack-peer").FullName;
        try
        {
            var limit = SolveOptions.LimitFor(SolveOptions.DefaultTheta, graph.NodeCount);
            var line = CommandLine.Replace("{n}", $"{graph.NodeCount}")
                .Replace("{m}", $"{graph.EdgeCount}").Replace("{limit}", $"{limit}");
            foreach (var name in (string[])["edges", "lists", "targets"]) line = line.Replace($"{{{name}}}", name);
            WriteInputs(graph, folder);
            var (ended, seconds) = Timing.Of(() => Execute(line, folder));
            return (seconds, ended ? Check(graph, limit, Path.Join(folder, "targets")) : "timed out");
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static void WriteInputs(Graph graph, string folder)
    {
        using StreamWriter edges = new(Path.Join(folder, "edges"));
        using StreamWriter lists = new(Path.Join(folder, "lists"));
        edges.WriteLine($"{graph.NodeCount} {graph.EdgeCount}");
        for (var node = 0; node < graph.NodeCount; node++)
        {
            lists.Write(node + 1);
            foreach (var other in graph.Neighbours(node))
            {
                lists.Write($" {other + 1}");
                if (other > node) edges.WriteLine($"{node + 1} {other + 1}");
            }
            lists.WriteLine();
        }
    }

    private static object Check(Graph graph, int limit, string path)
    {
        if (!File.Exists(path)) return "wrote no targets";
        var targets = File.ReadLines(path).Where(line => line.Length > 0 && char.IsAsciiDigit(line[0]))
            .Select(line => int.Parse(line.TrimEnd().Split()[^1], CultureInfo.InvariantCulture) - 1)
            .Distinct()
            .ToArray();
        var largest = IncrementalComponents.Without(graph, targets, RunContext.Default).Largest();
        return largest <= limit ? targets.Length : $"{targets.Length:N0}, leaving {largest:N0}";
    }

    private bool Execute(string line, string folder)
    {
        using var process = Process.Start(
            new ProcessStartInfo("sh", ["-c", $"({line}) >log 2>&1"]) { WorkingDirectory = folder })!;
        if (process.WaitForExit(Timeout)) return true;
        process.Kill(entireProcessTree: true);
        return false;
    }
}
