using System.CommandLine;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Benchmarks.Solving;

internal static class SolveCommand
{
    public static Command Create()
    {
        var networks = Input.Argument();
        Option<string?> algorithm = new("--algorithm");
        Option<Objective> objective = new("--objective");
        Option<Effort> effort = new("--effort") { DefaultValueFactory = _ => Effort.Normal };
        Option<double?> fraction = new("--fraction");
        Option<int> threads = new("--threads") { DefaultValueFactory = _ => Environment.ProcessorCount };
        Option<int> repeats = new("--repeats")
        {
            Description = "The time is the median of this many.",
            DefaultValueFactory = _ => 1,
        };
        Option<string?> peer = new("--peer") { Description = Peer.Help };
        Option<int> peerSeconds = new("--peer-seconds")
        {
            Description = "When the peer is stopped.",
            DefaultValueFactory = _ => 600,
        };
        var command = new Command("solve", "Time, peak memory and set size, perhaps beside a peer's.")
        {
            networks, algorithm, objective, effort, fraction, threads, repeats, peer, peerSeconds,
        };
        command.SetAction(parsed =>
        {
            var options = new SolveOptions
            {
                Algorithm = parsed.GetValue(algorithm),
                Objective = parsed.GetValue(objective),
                Effort = parsed.GetValue(effort),
                Fraction = parsed.GetValue(fraction),
            };
            Trial TrialOf(Input input) =>
                new(input.Source, options, parsed.GetValue(threads), parsed.GetValue(repeats));
            var timeout = TimeSpan.FromSeconds(parsed.GetValue(peerSeconds));
            var rival = parsed.GetValue(peer) is { } line ? new Peer(line, timeout) : null;
            Run(Input.Expand(parsed.GetRequiredValue(networks)), TrialOf, rival);
        });
        return command;
    }

    private static void Run(Input[] inputs, Func<Input, Trial> trialOf, Peer? peer)
    {
        string[] peerColumns = peer is null ? [] : ["peer's targets", "peer s", "ratio"];
        Table.Header(
            ["network", "nodes", "edges", "targets", "load s", "solve s", "peak MiB", "digest", .. peerColumns]);
        var ratios = new List<double>();
        foreach (var input in inputs)
        {
            var ours = trialOf(input).Run();
            List<object> row =
                [
                    input.Name, ours.Nodes, ours.Edges, ours.Targets, ours.LoadSeconds, ours.SolveSeconds,
                    ours.PeakBytes >> 20, ours.Digest,
                ];
            if (peer?.Run(input.Load()) is var (seconds, outcome))
            {
                ratios.Add(seconds / ours.SolveSeconds);
                row.AddRange([outcome, seconds, ratios[^1]]);
            }
            Table.Row([.. row]);
        }
        if (ratios.Count > 1)
        {
            Console.WriteLine($"\nGeometric mean of the ratios: {Math.Exp(ratios.Average(Math.Log)):N0}");
        }
    }
}
