using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Analysis;

/// <summary>
/// The Bethe Hessian H(r) = (r² − 1)·I − r·A + D. By the Ihara–Bass formula, the leading non-backtracking eigenvalue λ
/// is the largest r at which H is singular. H is positive definite beyond λ, so for any vector x a root of
/// xᵀH(r)x = 0 is a lower bound, and the best x gives λ itself. Conjugate gradients seek that x at O(M) an
/// iteration. Unlike power iteration, this also converges on bipartite and other periodic graphs.
/// </summary>
/// <param name="core">A graph in which every degree is at least 2.</param>
internal sealed class BetheHessian(Graph core, RunContext run)
{
    private const double Tolerance = 1e-5;
    private const int MostIterations = 2000;

    private readonly double[] vector = new double[core.NodeCount];
    private readonly double[] vectorImage = new double[core.NodeCount];
    private readonly double[] direction = LargeArray.Zeroed<double>(core.NodeCount);
    private readonly double[] directionImage = new double[core.NodeCount];
    private readonly double[] lastGradient = new double[core.NodeCount];

    /// <param name="floor">A known lower bound.</param>
    public double LargestRoot(double floor)
    {
        // The constant vector gives the mean degree less one, which is exact for regular graphs and cycles.
        var root = Math.Max(floor, (2.0 * core.EdgeCount / core.NodeCount) - 1);
        if (core.EdgeCount == core.NodeCount) return root;

        for (var node = 0; node < vector.Length; node++) vector[node] = core.Degree(node) - 1.99;
        MultiplyByAdjacency(vector, vectorImage);
        var own = Forms(vector, vector, vectorImage).Own;
        var lastSlope = double.PositiveInfinity;
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            root = own.RootAbove(root);
            var slope = TurnDirection(root, own.At(root) / own.Square, lastSlope);
            if (slope <= Tolerance * Tolerance * own.Square) break;
            lastSlope = slope;
            MultiplyByAdjacency(direction, directionImage);
            own = StepAlongDirection(own, root);
        }
        return own.RootAbove(root);
    }

    // Polak–Ribière, preconditioned by the diagonal so that hubs do not slow it. Returns the gradient's squared norm.
    private double TurnDirection(double root, double quotient, double lastSlope)
    {
        var slope = 0.0;
        var overlap = 0.0;
        for (var node = 0; node < vector.Length; node++)
        {
            var diagonal = (root * root) - 1 + core.Degree(node);
            var gradient = ((diagonal - quotient) * vector[node]) - (root * vectorImage[node]);
            overlap += gradient * lastGradient[node];
            lastGradient[node] = gradient / diagonal;
            slope += gradient * lastGradient[node];
        }
        var carry = Math.Max(0, (slope - overlap) / lastSlope);
        for (var node = 0; node < vector.Length; node++)
        {
            direction[node] = (carry * direction[node]) - lastGradient[node];
        }
        return slope;
    }

    // Moves to the vector of least Rayleigh quotient in the plane of the vector and the direction.
    private Quadratic StepAlongDirection(Quadratic own, double root)
    {
        var (mixed, along) = Forms(vector, direction, directionImage);
        var a = (along.At(root) * mixed.Square) - (mixed.At(root) * along.Square);
        var b = (along.At(root) * own.Square) - (own.At(root) * along.Square);
        var c = (mixed.At(root) * own.Square) - (own.At(root) * mixed.Square);
        var step = -2 * c / (b + Math.Sqrt(Math.Max(0, (b * b) - (4 * a * c))));
        if (!double.IsFinite(step)) step = 1;
        for (var node = 0; node < vector.Length; node++)
        {
            vector[node] += step * direction[node];
            vectorImage[node] += step * directionImage[node];
        }
        return own.Plus(2 * step, mixed).Plus(step * step, along);
    }

    // xᵀH(r)y and yᵀH(r)y, in one pass.
    private (Quadratic Mixed, Quadratic Own) Forms(double[] x, double[] y, double[] yImage)
    {
        Quadratic mixed = default;
        Quadratic own = default;
        for (var node = 0; node < x.Length; node++)
        {
            var row = new Quadratic(y[node], yImage[node], y[node] * (core.Degree(node) - 1));
            mixed = mixed.Plus(x[node], row);
            own = own.Plus(y[node], row);
        }
        return (mixed, own);
    }

    private void MultiplyByAdjacency(double[] values, double[] image) =>
        run.Team.ForRanges(values.Length, (start, end) =>
        {
            run.Cancellation.ThrowIfCancellationRequested();
            for (var node = start; node < end; node++)
            {
                var sum = 0.0;
                foreach (var other in core.Neighbours(node)) sum += values[other];
                image[node] = sum;
            }
        });

    /// <summary>xᵀH(r)y as a polynomial in r.</summary>
    private readonly record struct Quadratic(double Square, double Adjacent, double Excess)
    {
        public double At(double r) => (Square * r * r) - (Adjacent * r) + Excess;

        public Quadratic Plus(double factor, Quadratic other) =>
            new(
                Square + (factor * other.Square),
                Adjacent + (factor * other.Adjacent),
                Excess + (factor * other.Excess));

        public double RootAbove(double floor)
        {
            var discriminant = (Adjacent * Adjacent) - (4 * Square * Excess);
            return discriminant < 0 ? floor : Math.Max(floor, (Adjacent + Math.Sqrt(discriminant)) / (2 * Square));
        }
    }
}
