using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Analysis;

/// <summary>The leading eigenvalue of the non-backtracking matrix along an attack.</summary>
internal static class NonBacktracking
{
    public static Spectrum Along(int[] steps, Func<int, Damaged> after, RunContext run)
    {
        var values = new double[steps.Length];

        // Last step first: adding nodes cannot lower the eigenvalue, so each value is a floor for the next.
        var floor = 0.0;
        for (var at = steps.Length - 1; at >= 0; at--)
        {
            run.Report(1 - ((at + 1.0) / steps.Length));

            // Trees add only zeros to the spectrum.
            var (graph, gone) = after(steps[at]);
            var nodes = new TwoCore(graph, gone.Span, run).Nodes();
            if (nodes.Length > 0) floor = new BetheHessian(graph.Among(nodes, run), run).LargestRoot(floor);
            values[at] = floor;
            run.Reclaim(nodes.Length);
        }
        return new Spectrum(steps, values);
    }
}
