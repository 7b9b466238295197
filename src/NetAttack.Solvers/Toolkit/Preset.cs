namespace NetAttack.Solvers.Toolkit;

/// <summary>How hard a job searches.</summary>
internal enum Effort { Fast, Normal, Thorough }

/// <summary>
/// What each <see cref="Effort"/> means for every search. Work is counted in edge visits, for all threads together.
/// A graph's <c>size</c> is its nodes plus its edge ends, which is the work of one pass over it.
/// </summary>
/// <param name="Chains">How many starts, or annealings of the whole graph, run side by side.</param>
/// <param name="StartShare">The share of the progress bar that the first set takes.</param>
/// <param name="Scale">The work as a multiple of the work at normal effort.</param>
/// <param name="CutScale">The same for the searches for a few cuts within a budget.</param>
/// <param name="OrderingPasses">The passes that the search for the least area gets for its starts.</param>
internal sealed record Preset(int Chains, double StartShare, double Scale, double CutScale, int OrderingPasses)
{
    /// <summary>About how much work one core does in a second.</summary>
    public const double WorkPerSecond = 1e8;

    private static readonly Preset Fast = new(
        Chains: 2, StartShare: 0.4, Scale: 0.1, CutScale: 0.1, OrderingPasses: 60);
    private static readonly Preset Normal = new(
        Chains: 2, StartShare: 0.05, Scale: 1, CutScale: 1, OrderingPasses: 300);
    private static readonly Preset Thorough = Normal with { Chains = 4, Scale = 6, CutScale = 8 };

    public static Preset Of(Effort effort) =>
        effort switch { Effort.Fast => Fast, Effort.Normal => Normal, _ => Thorough };

    /// <summary>For dismantling and decycling. At fast effort it is a few passes, whatever the size.</summary>
    public long DismantlingWork(long size) => 400_000 + (this == Fast ? 24 * size : (long)(Scale * NormalWork(size)));

    /// <summary>For each of the searches for the worst few nodes within a budget.</summary>
    public long CutWork(long size) =>
        100_000 + (long)(CutScale * Math.Max(30 * size, Math.Min(5_000 * size, 60_000_000)));

    /// <summary>For the fewest connected pairs. Even a fast job may take about half a second.</summary>
    public long PairsWork(long size) => this == Fast
        ? Math.Min(Normal.DismantlingWork(size) / 4, 80_000_000 + (4 * DismantlingWork(size)))
        : 2 * DismantlingWork(size);

    /// <summary>For the order with the least area: about what dismantling takes, with its starts.</summary>
    public long AreaWork(long size) => (long)(1.05 * DismantlingWork(size)) + (OrderingPasses * size);

    /// <summary>For cutting links.</summary>
    public long LinkWork(long size) => (long)(1e6 + (Scale * NormalWork(size)));

    /// <summary>For the most unserved demand. It mostly ends sooner, with a proof.</summary>
    public long SupplyWork(long size) => (long)(Scale * Math.Max(400_000_000, 200 * size));

    /// <summary>For a directed feedback set. It often ends sooner, with a proof.</summary>
    public long DirectedWork(long size) => (long)(Scale * Math.Max(400.0 * size, Math.Min(1.4e6 * size, 2.5e9)));

    // Small graphs get about a second. Large ones get far less than in proportion, but always 200 passes.
    private static double NormalWork(long size) => Math.Clamp(4e6 * Math.Pow(size, 0.45), 200.0 * size, 4e4 * size);
}
