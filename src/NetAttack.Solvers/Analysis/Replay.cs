using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Analysis;

/// <summary>The exact state after every removal, found in one pass by adding the targets back in reverse.</summary>
internal static class Replay
{
    public static Trajectory Run(Graph graph, int[] targets, double[] targetCosts, RunContext run)
    {
        var steps = targets.Length + 1;
        int[] Counts() => LargeArray.Zeroed<int>(steps);
        var trajectory = new Trajectory(graph.NodeCount, Counts(), Counts(), Counts(), LargeArray.Zeroed<double>(steps));
        for (var step = 1; step < steps; step++) trajectory.Cost[step] = trajectory.Cost[step - 1] + targetCosts[step - 1];

        var remainder = Remainder.Without(graph, targets, run);
        var sizes = new ComponentSizes(remainder);
        int[] lastFirst = [.. Enumerable.Reverse(targets)];
        for (var at = 0; ; at++)
        {
            var step = targets.Length - at;
            (trajectory.Largest[step], trajectory.SecondLargest[step]) = (sizes.Largest, sizes.Second);
            trajectory.Loops[step] = remainder.Loops;
            if (step == 0) return trajectory;

            run.Poll(at);
            remainder.Prefetch(lastFirst, at);
            if (remainder.Contains(lastFirst[at])) throw new InvalidOperationException("A target is listed twice.");
            var probed = remainder.Probe(lastFirst[at]);
            foreach (var root in remainder.Touched) sizes.Drop(remainder.Size(root));
            sizes.Add(probed.Size);
            remainder.Add(probed);
        }
    }

    private sealed class ComponentSizes
    {
        private readonly int[] counts;

        public ComponentSizes(Remainder remainder)
        {
            counts = LargeArray.Zeroed<int>(remainder.Graph.NodeCount + 1);
            for (var node = 0; node < remainder.Graph.NodeCount; node++)
            {
                if (remainder.IsRoot(node)) Add(remainder.Size(node));
            }
        }

        public int Largest { get; private set; }

        public int Second { get; private set; }

        /// <summary>For a component that is about to be merged into a larger one.</summary>
        public void Drop(int size) => counts[size]--;

        public void Add(int size)
        {
            if (size <= Largest) Second = Math.Max(Second, size);
            else if (counts[Largest] > 0) Second = Largest;
            Largest = Math.Max(Largest, size);
            counts[size]++;

            // The scan is paid for by the nodes of the component that was just merged away.
            while (Second > 0 && counts[Second] == 0) Second--;
        }
    }
}
