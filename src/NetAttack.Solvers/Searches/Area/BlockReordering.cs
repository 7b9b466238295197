using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>
/// Local search within blocks of consecutive steps, at every scale from the whole order down to a few steps. The order
/// is read backwards, as nodes that are reinserted. However a block is arranged, the components after it are the same,
/// so one pass makes an exactly priced move in every block. The set of targets never grows.
/// </summary>
internal sealed class BlockReordering(NodeProblem problem, WorkBudget work, Rng rng, RunContext run)
{
    private const int ShortestBlock = 5;
    private const int ScaleStep = 4;
    private const int ShiftsPerScale = 12;
    private const int MostSampled = 32;

    private static readonly Cooling Cooling = new(0.1, 0.0005);

    // The absent neighbours of the shifted node, and the roots of the components beside it, hold the current mark.
    private readonly long[] marks = new long[problem.Graph.NodeCount];
    private long mark;
    private long visits;

    /// <param name="keep">Gets the order after each round.</param>
    public void Improve(RemovalOrder current, Action<RemovalOrder> keep)
    {
        var unit = problem.TypicalWeight(current.Targets) * current.Largest[0] / Math.Sqrt(current.Targets.Length);
        while (!work.IsExhausted())
        {
            run.Report(work.Used);
            var temperature = unit * Cooling.Geometric(work.Used);
            int[] order = [.. Enumerable.Reverse(current.Targets)];
            var start = new State(IncrementalComponents.Without(problem.Graph, order, run), current.Largest[^1]);
            visits = 3 * (problem.Graph.NodeCount + (long)problem.Graph.EdgeCount);
            for (var length = Math.Max(order.Length, ShortestBlock); length >= ShortestBlock; length /= ScaleStep)
            {
                var old = Copy(start);
                var rebuilt = Copy(start);
                foreach (var block in Blocks(order, length)) RebuildGreedily(block, old, rebuilt);
                for (var shift = 0; shift < ShiftsPerScale; shift++)
                {
                    var state = Copy(start);
                    foreach (var block in Blocks(order, length)) Shift(block, state, temperature);
                }
            }
            work.Spend(visits);
            current = RemovalOrder.Interleaved(problem, [.. Enumerable.Reverse(order)], run);
            keep(current);
        }
    }

    private IEnumerable<ArraySegment<int>> Blocks(int[] order, int meanLength)
    {
        for (var start = 0; start < order.Length;)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            var length = Math.Min(order.Length - start, 2 + rng.Next(2 * meanLength));
            yield return new ArraySegment<int>(order, start, length);
            start += length;
        }
    }

    // Each step reinserts the best of a few sampled nodes. The new arrangement is kept unless it is worse.
    private void RebuildGreedily(Span<int> block, State old, State state)
    {
        var sample = (int)rng.LogUniform(2, MostSampled);
        var order = block.ToArray();
        var gain = 0.0;
        for (var at = 0; at < order.Length; at++)
        {
            var best = (At: at, Growth: double.PositiveInfinity);
            for (var draw = 0; draw < Math.Min(sample, order.Length - at); draw++)
            {
                var place = at + rng.Next(order.Length - at);
                double growth = Probe(state, order[place]).Size - state.Largest;
                if (growth > 0) growth /= problem.Weight(order[place]);
                if (growth < best.Growth) best = (place, growth);
            }
            (order[at], order[best.At]) = (order[best.At], order[at]);
            gain += Reinsert(old, Probe(old, block[at])) - Reinsert(state, Probe(state, order[at]));
        }
        if (gain >= 0) order.CopyTo(block);
    }

    // Moves one node to a place drawn by heat bath. Reinserting the others prices every place.
    private void Shift(Span<int> block, State state, double temperature)
    {
        var components = state.Components;
        var from = rng.Next(block.Length);
        var node = block[from];
        block[(from + 1)..].CopyTo(block[from..]);

        // The size of the component that the node would make at the current place, and the area up to a constant.
        var reach = Probe(state, node).Size;
        var saved = 0.0;
        var best = (At: 0, Area: double.PositiveInfinity);
        mark++;
        foreach (var other in problem.Graph.Neighbours(node))
        {
            marks[components.Contains(other) ? components.Root(other) : other] = mark;
        }
        for (var at = 0; ; at++)
        {
            // With Gumbel noise added, the place of least area is a heat-bath choice.
            var area = saved + Charge(node, reach, state.Largest);
            if (area < best.Area + (8 * temperature)) area += temperature * Math.Log(-Math.Log(1 - rng.NextDouble()));
            if (area < best.Area) best = (at, area);
            if (at == block.Length - 1) break;

            var next = Probe(state, block[at]);
            var shared = 0;
            foreach (var root in components.Touched) shared += marks[root] == mark ? components.Size(root) : 0;
            var isJoined = shared > 0 || marks[next.Node] == mark;
            var largestWithNode = Math.Max(state.Largest, reach);
            if (isJoined) reach += next.Size - shared;
            saved += Reinsert(state, next) - Charge(next.Node, isJoined ? reach : next.Size, largestWithNode);
            if (isJoined) marks[components.Root(next.Node)] = mark;
        }
        Reinsert(state, Probe(state, node));
        block[best.At..^1].CopyTo(block[(best.At + 1)..]);
        block[best.At] = node;
    }

    // A node that makes a component within the limit is no target. At unit costs, the sizes of the targets' own
    // components sum to the area of their best interleaving, up to a constant.
    private double Charge(int node, int size, int largestBefore) =>
        size <= problem.Limit ? 0 : problem.IsWeighted ? problem.Weight(node) * largestBefore : size;

    private IncrementalComponents.Return Probe(State state, int node)
    {
        visits += 4 + problem.Graph.Degree(node);
        return state.Components.Probe(node);
    }

    private double Reinsert(State state, IncrementalComponents.Return probed)
    {
        var charge = Charge(probed.Node, probed.Size, state.Largest);
        state.Components.Add(probed);
        state.Largest = Math.Max(state.Largest, probed.Size);
        return charge;
    }

    private State Copy(State state)
    {
        visits += problem.Graph.NodeCount / 16;
        return new State(state.Components.Copy(), state.Largest);
    }

    private sealed class State(IncrementalComponents components, int largest)
    {
        public IncrementalComponents Components => components;

        public int Largest { get; set; } = largest;
    }
}
