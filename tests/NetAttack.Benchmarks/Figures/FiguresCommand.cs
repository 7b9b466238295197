using System.CommandLine;
using NetAttack.Benchmarks.Solving;
using NetAttack.Core.Generators;
using NetAttack.Core.Graphs;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;

namespace NetAttack.Benchmarks.Figures;

/// <summary>Redraws the paper's figures 2 to 5.</summary>
internal static class FiguresCommand
{
    private static readonly int[] Degrees = [3, 4, 6, 8, 10];
    private static readonly double[] Fractions = [0.01, 0.001];
    private static readonly (GraphModel, string)[] Models =
        [(GraphModel.Er, "ER"), (GraphModel.Regular, "Regular"), (GraphModel.ScaleFree, "Scale-free")];
    private static readonly string[] Algorithms = ["bpd", "ci"];

    public static Command Create()
    {
        var networks = Input.Argument();
        Option<string> output = new("--output") { Description = "The folder for the SVG files.", Required = true };
        Option<int> nodes = new("--nodes")
        {
            Description = "N; the scaling goes to 10 N.",
            DefaultValueFactory = _ => 100_000,
        };
        Option<int> seeds = new("--seeds") { DefaultValueFactory = _ => 3 };
        var command = new Command("figures", "Redraws the paper's figures.") { networks, output, nodes, seeds };
        command.SetAction(parsed =>
        {
            var folder = Directory.CreateDirectory(parsed.GetRequiredValue(output)).FullName;
            Attacks(Input.Expand(parsed.GetRequiredValue(networks))).Save(Path.Join(folder, "real-networks.svg"));
            Scaling(10 * parsed.GetValue(nodes), folder);
            foreach (var (model, name) in Models)
            {
                Ensemble(model, name, parsed.GetValue(nodes), parsed.GetValue(seeds))
                    .Save(Path.Join(folder, $"rho-{name.ToLowerInvariant()}.svg"));
            }
        });
        return command;
    }

    private static Chart Attacks(Input[] inputs)
    {
        var chart = new Chart("BPD on real networks", "Fraction removed, t", "Largest component, g");
        foreach (var input in inputs)
        {
            var curve = Trial.Solve(input.Load(), new SolveOptions(), Environment.ProcessorCount).Trajectory;
            double nodes = curve.NodeCount;
            var steps = Thinning.Steps(curve.Largest, 150);
            chart.Add(input.Name, steps.Select(step => (step / nodes, curve.Largest[step] / nodes)), hasMarkers: false);
        }
        return chart;
    }

    private static void Scaling(int mostNodes, string folder)
    {
        var time = new Chart("ER, c = 3", "N", "Seconds", logX: true, logY: true);
        var size = new Chart("ER, c = 3", "N", "ρ", logX: true);
        var graphs = Enumerable.Range(0, 7)
            .Select(step => Input.Recipe(GraphModel.Er, (long)(mostNodes / Math.Pow(10, step / 2.0)), 3).Generate())
            .ToArray();
        var variants =
            from algorithm in Algorithms
            from fraction in Fractions
            select new SolveOptions { Algorithm = algorithm, Fraction = fraction };
        foreach (var options in variants)
        {
            Trial.WarmUp(options);
            var runs = Array.ConvertAll(graphs, graph =>
            {
                var run = Timing.Of(() => Trial.Solve(graph, options, Environment.ProcessorCount));
                return (Nodes: (double)graph.NodeCount, Run: run);
            });
            var name = $"{Label(options.Algorithm)}, f = {options.Fraction}";
            time.Add(name, runs.Select(run => (run.Nodes, run.Run.Seconds)));
            size.Add(name, runs.Select(run => (run.Nodes, run.Run.Result.Targets.Length / run.Nodes)));
        }
        time.Save(Path.Join(folder, "time-by-size.svg"));
        size.Save(Path.Join(folder, "rho-by-size.svg"));
    }

    private static Chart Ensemble(GraphModel model, string name, int nodes, int seeds)
    {
        var chart = new Chart($"{name}, N = {nodes:N0}, mean of {seeds} graphs", "Mean degree", "ρ");
        void Add(string curve, int draws, Func<Graph, double> rhoOf)
        {
            var rhos = new double[Degrees.Length, draws];
            var onEveryCore = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
            Parallel.For(0, rhos.Length, onEveryCore, index =>
            {
                var (degree, draw) = Math.DivRem(index, draws);
                var recipe = Input.Recipe(model, nodes, Degrees[degree]) with { Seed = 1 + draw };
                rhos[degree, draw] = rhoOf(recipe.Generate());
            });
            var means = rhos.Cast<double>().Chunk(draws).Select(Enumerable.Average).ToArray();
            chart.Add(curve, Degrees.Zip(means, (degree, rho) => ((double)degree, rho)));
            Table.Row([$"{name}, {curve}", .. means.Select(rho => $"{rho:F4}")]);
        }

        Table.Header(["mean degree", .. Degrees.Select(degree => $"{degree}")]);
        var x = model == GraphModel.Regular ? 7 : SolveOptions.DefaultX;
        foreach (var algorithm in Algorithms)
        {
            var options = new SolveOptions { Algorithm = algorithm, X = x };
            Add(Label(algorithm), seeds, graph => (double)Trial.Solve(graph, options, 1).Targets.Length / nodes);
        }
        Add("theory", 1, graph => new ReplicaSymmetry(graph).Minimum());
        return chart;
    }

    private static string Label(string? algorithm) => $"{algorithm}".ToUpperInvariant();
}
