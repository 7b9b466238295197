using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Algorithms;

/// <summary>Every algorithm. A job that names none gets the first that can do what it asks.</summary>
internal static class Catalogue
{
    public static IReadOnlyList<Algorithm> All { get; } =
    [
        new BpdAlgorithm(), new InfluenceAlgorithm(), new PortfolioAlgorithm(), new CoreHdAlgorithm(),
        new DegreeAlgorithm(), new RandomAlgorithm(), new GivenAlgorithm(), new BetweennessAlgorithm(),
    ];

    /// <summary>The one to suggest where another may have missed the worst case.</summary>
    public static Algorithm Strongest => All.First(algorithm => algorithm.SeeksWorstCase);

    public static Algorithm Of(SolveOptions options) =>
        Of(options.Algorithm, options.Objective, options.Remove, options.Directed);

    public static Algorithm Of(string? name, Objective objective, Removal removal, bool directed = false) =>
        name is null
            ? All.FirstOrDefault(algorithm => algorithm.Can(objective, removal, directed), All[0])
            : Named(name);

    public static Algorithm Named(string name) => All.First(algorithm => algorithm.Name == name);

    /// <summary>The names of those that pass a test, for a message.</summary>
    public static string Names(Func<Algorithm, bool> test) =>
        string.Join(", ", All.Where(test).Select(algorithm => algorithm.Name));
}
