using NetAttack.Core.Runtime;

namespace NetAttack.Core.Generators;

/// <summary>Draws the i-th node in proportion to its fitness i^(−ξ), where γ = 1 + 1/ξ, without a table.</summary>
internal sealed class StaticModel(int nodes, double gamma, Rng rng)
{
    private readonly double xi = 1 / (gamma - 1);
    private readonly double span = Math.Pow(nodes + 1.0, (gamma - 2) / (gamma - 1)) - 1;

    // Rejection sampling: x has the density x^(−ξ) on [1, N+1), and is kept so that its floor has the exact law.
    public int NextNode()
    {
        while (true)
        {
            var x = Math.Pow(1 + (rng.NextDouble() * span), 1 / (1 - xi));
            var rank = Math.Min(nodes, (int)x);
            if (rng.NextDouble() < Math.Pow(x / (2.0 * rank), xi)) return rank - 1;
        }
    }
}
