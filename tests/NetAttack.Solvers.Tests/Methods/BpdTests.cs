using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Bpd;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Tests.Support;

namespace NetAttack.Solvers.Tests.Methods;

public class BpdTests
{
    private static readonly Func<MessageKernel>[] Widths =
        [() => new MessageKernel<Lanes128>(), () => new MessageKernel<Lanes256>(), () => new MessageKernel<Lanes512>()];

    [Fact]
    public void Every_vector_width_removes_the_same_nodes()
    {
        var random = new Random(5);
        for (var trial = 0; trial < 10; trial++)
        {
            var graph = SampleGraphs.Any(3000, random);
            var cost = trial % 2 == 0 ? CostModel.Unit : CostModel.Degree;
            var problem = new NodeProblem(graph, new SolveOptions { Cost = cost });
            var sets = Widths
                .Select(width => new Decimation(12, 0.01, 1) { NewKernel = width })
                .Select(decimation => decimation.Run(problem, RunContext.Default).Removed.ToArray())
                .ToList();

            Assert.All(sets, set => Assert.Equal(sets[0], set));
        }
    }

    // On a regular graph every message is alike, so the paper's equations can be iterated on two numbers.
    [Theory]
    [InlineData(3, 3.0)]
    [InlineData(6, 2.0)]
    [InlineData(120, 0.5)]
    public void The_odds_match_the_papers_equations(int degree, double x)
    {
        var empty = 0.5;
        var root = 0.25;
        double Product(int count) => Math.Exp(x) * Math.Pow(empty + root, count);
        double Odds(int count) => Product(count) * (1 + (count * (1 - empty) / (empty + root)));
        for (var round = 0; round < 20_000; round++)
        {
            var z = 1 + Odds(degree - 1);
            var nextRoot = Product(degree - 1) / z;
            empty = (0.99 * empty) + (0.01 / z);
            root = (0.99 * root) + (0.01 * nextRoot);
        }

        foreach (var width in Widths)
        {
            var core = new TwoCore(SampleGraphs.Regular(2000, degree), [], RunContext.Default);
            var beliefs = new Beliefs(core, _ => WideFloat.Exp(x), 1, width, RunContext.Default);
            for (var sweep = 0; sweep < 100; sweep++) beliefs.Sweep(blend: false);
            var odds = beliefs.Segments.SelectMany(segment => segment.Odds.Where((_, lane) => segment.Nodes[lane] >= 0))
                .Select(wide => Math.ScaleB(1 + ((wide & 0xFFFF) / 65536.0), (wide >> 16) - WideFloat.Bias));

            Assert.InRange(odds.Average() / Odds(degree), 0.97, 1.03);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(12)]
    [InlineData(50)]
    public void Hubs_of_any_degree_need_no_special_step(double x)
    {
        foreach (var (hubs, leaves) in new[] { (2, 30), (3, 90), (10, 80), (2, 1000), (3, 200_000), (40, 3000) })
        {
            var solution = SampleGraphs.Bipartite(hubs, leaves).Solve(new SolveOptions { ComponentLimit = 10, X = x });

            Assert.Equal(Enumerable.Range(0, hubs), solution.Targets.Order());
        }
    }

    [Fact]
    public void Trees_are_cut_optimally()
    {
        var random = new Random(6);
        for (var trial = 0; trial < 40; trial++)
        {
            var tree = SampleGraphs.Tree(random.Next(2, 13), random);
            var options = new SolveOptions { ComponentLimit = random.Next(1, 5) };

            Assert.Equal(BruteForce.LeastCost(tree, options), tree.Solve(options).Targets.Length);
        }
    }

    [Fact]
    public void The_cut_trees_are_the_components_that_a_union_find_sees()
    {
        var random = new Random(7);
        for (var trial = 0; trial < 40; trial++)
        {
            var graph = SampleGraphs.Any(400, random);
            var core = new Decimation(12, 0.01, 1).Run(new NodeProblem(graph, new SolveOptions()), RunContext.Default);
            var limit = random.Next(1, 30);
            var forest = new RootedForest(core, limit, RunContext.Default);
            var expected = IncrementalComponents.Without(graph, [.. core.Removed, .. forest.Cuts], RunContext.Default);

            Assert.Equal(Pieces(expected), Pieces(forest.Left(RunContext.Default)));
            Assert.InRange(expected.Largest(), 0, limit);
        }

        static IEnumerable<string> Pieces(IncrementalComponents left) => Enumerable.Range(0, left.Graph.NodeCount)
            .Where(left.Contains)
            .GroupBy(left.Root)
            .Select(piece => $"{left.Size(piece.Key)}: {string.Join(' ', piece)}");
    }

    // In a lattice every node waits for its lower neighbours, and in a random graph few do.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Threads_change_nothing_on_a_graph_large_enough_to_share_every_phase(bool isLattice)
    {
        const int side = 730;
        const int nodes = side * side;
        var grid = Enumerable.Range(0, nodes - side)
            .SelectMany(node => new[] { (node, node + 1), (node, node + side) });
        var graph = isLattice ? SampleGraphs.Of(nodes, grid) : SampleGraphs.Er(nodes, 3);
        var options = new SolveOptions { ComponentLimit = 5000, Fraction = 0.05 };

        Assert.Equal(graph.Solve(options, threads: 1).Targets, graph.Solve(options, threads: 3).Targets);
    }

    [Fact]
    public void A_long_path_is_cut_near_its_middle_first()
    {
        var path = SampleGraphs.Of(1000, Enumerable.Range(1, 999).Select(node => (node - 1, node)));

        Assert.InRange(path.Solve(new SolveOptions { ComponentLimit = 9 }).Trajectory.Largest[1], 500, 700);
    }

    [Fact]
    public void On_a_random_graph_it_nears_the_theory_and_beats_the_local_rules()
    {
        var graph = SampleGraphs.Er(30_000, 3);
        int Size(string algorithm) =>
            graph.Solve(new SolveOptions { Algorithm = algorithm, ComponentLimit = 300 }).Targets.Length;

        Assert.InRange(Size("bpd") / 30_000.0, 0.133, 0.140);
        Assert.True(Size("bpd") < Math.Min(Size("corehd"), Size("ci")));
    }

    [Fact]
    public void Protected_nodes_may_hold_cycles_of_their_own()
    {
        // 0─1
        // │╱
        // 2─3─4─5
        var graph = SampleGraphs.Of(6, [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 5)]);

        Assert.Equal([3], graph.Solve(new SolveOptions { ComponentLimit = 3, Protected = [0, 1, 2] }).Targets);
    }
}
