using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Annealing;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Portfolio;

/// <summary>
/// Anneals a feedback vertex set on the 2-core, in rounds. Each is longer, and stays near the temperature that won.
/// </summary>
internal sealed class DecyclingSearch
{
    private readonly Problem problem;
    private readonly int[] nodes;
    private readonly Graph core;
    private readonly double[] price;

    public DecyclingSearch(Problem problem, RunContext run)
    {
        this.problem = problem;
        nodes = new TwoCore(problem.Graph, [], run).Nodes();
        core = problem.Graph.Among(nodes, run);
        price = Array.ConvertAll(nodes, problem.Price);
    }

    public long Size => core.NodeCount + (2L * core.EdgeCount);

    public void Run(Incumbent incumbent, Allowance allowance, int chains, Rng rng, RunContext run)
    {
        const double spread = 1.3, coldest = 0.06;
        var hot = 0.16;
        foreach (var share in (double[])[0.1, 0.15, 0.25, 0.45])
        {
            var tries = Enumerable.Range(0, chains)
                .Select(chain => new Chain(incumbent.Best, new Cooling(chain % 2 == 0 ? hot / spread : hot * spread, coldest)))
                .ToArray();
            var results = allowance.Anneal(share, tries, Anneal, rng, run);
            if (results[0].IsCheaperThan(results[1])) hot /= spread;
            else if (results[1].IsCheaperThan(results[0])) hot *= spread;
            incumbent.Cross(results, run);
        }
    }

    // A minimal set lies within the core.
    private Attack Anneal(Attack start, Schedule schedule, Rng rng, RunContext run)
    {
        var inCore = Array.ConvertAll(start.Targets, node => Array.BinarySearch(nodes, node));
        var annealed = new ForestAnnealer(core, price, rng).Run(inCore, schedule, problem.TypicalWeight(start.Targets), run);
        return Attack.Trimmed(problem, nodes.At(annealed), run.Solo());
    }
}
