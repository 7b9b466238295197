using System.CommandLine;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Benchmarks.Solving;

internal static class SizesCommand
{
    public static Command Create()
    {
        var networks = Input.Argument();
        Option<Objective> objective = new("--objective");
        var command = new Command("sizes", "Our sizes and times, beside those in a figures.json.")
        {
            networks, objective,
        };
        command.SetAction(parsed => Run(Input.Expand(parsed.GetRequiredValue(networks)), parsed.GetValue(objective)));
        return command;
    }

    private static void Run(Input[] inputs, Objective objective)
    {
        var efforts = Enum.GetValues<Effort>();
        Table.Header(
            [
                "network", "paper's BPD", "best peer", "`bpd`",
                .. efforts.Select(effort => $"`{effort}`".ToLowerInvariant()),
            ]);
        foreach (var input in inputs)
        {
            string Cell(string algorithm, Effort effort)
            {
                var options = new SolveOptions { Algorithm = algorithm, Objective = objective, Effort = effort };
                var measured = new Trial(input.Source, options, Environment.ProcessorCount).Run();
                return $"{measured.Targets:N0} ({Table.Format(measured.SolveSeconds)} s)";
            }

            var paper = (int?)input.Published?["paper"]?[$"{objective}".ToLowerInvariant()]?["bpd"];
            var peers = objective == Objective.Dismantle ? input.Published?["peers"]?.AsObject() : null;
            var best = peers?.OrderBy(peer => (int)peer.Value!)
                .Select(peer => $"{(int)peer.Value!:N0} ({peer.Key})").FirstOrDefault();
            var ours = efforts.Select(effort => Cell("portfolio", effort)).Prepend(Cell("bpd", default));
            Table.Row([input.Name, paper, best, .. ours]);
        }
    }
}
