using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Benchmarks.Figures;

/// <summary>
/// The replica-symmetric estimate of the smallest ρ for random graphs with a sample graph's degrees (Zhou 2013), by
/// population dynamics: x rises until the entropy reaches zero, or until ρ has levelled off at the highest x.
/// </summary>
internal sealed class ReplicaSymmetry(Graph sample)
{
    private const int Population = 100_000;
    private const int UpdatesPerX = 10 * Population;
    private const int Samples = 20 * Population;
    private const int HighestX = 20;

    private readonly Rng rng = new(1);
    private readonly (double Empty, double A)[] messages = [.. Enumerable.Repeat((0.5, 0.75), Population)];

    public double Minimum()
    {
        var (lastRho, lastEntropy) = Measure(2);
        for (var x = 3; x <= HighestX; x++)
        {
            var (rho, entropy) = Measure(x);
            if (entropy <= 0) return rho + ((lastRho - rho) * entropy / (entropy - lastEntropy));
            lastRho = rho;
            lastEntropy = entropy;
        }
        return lastRho;
    }

    private (double Rho, double Entropy) Measure(double x)
    {
        for (var update = 0; update < UpdatesPerX; update++) Update(x);
        double rho = 0;
        double nodeTerm = 0;
        double edgeTerm = 0;
        for (var draw = 0; draw < Samples; draw++)
        {
            // The population keeps moving, so that its own fluctuations average out too.
            Update(x);
            var (product, sum) = Combine(x, sample.Degree(draw % sample.NodeCount));
            rho += 1 / (1 + (product * sum)) / Samples;
            nodeTerm += Math.Log(1 + (product * sum)) / Samples;
            var first = messages[draw % Population];
            var second = messages[rng.Next(Population)];
            var edgeWeight =
                (first.Empty * second.Empty) + ((1 - first.Empty) * second.A) + ((1 - second.Empty) * first.A);
            edgeTerm += Math.Log(edgeWeight) / Samples;
        }
        return (rho, nodeTerm - (edgeTerm * sample.EdgeCount / sample.NodeCount) - (x * (1 - rho)));
    }

    private void Update(double x)
    {
        var (product, sum) = Combine(x, sample.Degree(sample.Adjacency[rng.Next(2 * sample.EdgeCount)]) - 1);
        messages[rng.Next(Population)] = (1 / (1 + (product * sum)), (1 + product) / (1 + (product * sum)));
    }

    private (double Product, double Sum) Combine(double x, int count)
    {
        var product = Math.Exp(x);
        var sum = 1.0;
        for (var drawn = 0; drawn < count; drawn++)
        {
            var (empty, a) = messages[rng.Next(Population)];
            product *= a;
            sum += (1 - empty) / a;
        }
        return (product, sum);
    }
}
