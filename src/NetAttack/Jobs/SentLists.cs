using NetAttack.Core.Parameters;
using NetAttack.Solvers.Algorithms;

namespace NetAttack.Jobs;

/// <summary>A job's own lists, as they were sent. A list that was not sent is empty.</summary>
internal sealed record SentLists
{
    /// <summary>The nodes that must stay, besides those that the graph itself marks.</summary>
    public IReadOnlyList<string> Protected { get; init; } = [];

    /// <summary>The given order of nodes.</summary>
    public IReadOnlyList<string> Targets { get; init; } = [];

    /// <summary>The given order of links, each as its two ends.</summary>
    public IReadOnlyList<string[]> Links { get; init; } = [];

    /// <summary>The links that must stay, each as its two ends.</summary>
    public IReadOnlyList<string[]> ProtectedLinks { get; init; } = [];

    /// <summary>The sources that replace the graph's own.</summary>
    public IReadOnlyList<string> Sources { get; init; } = [];

    /// <returns>Null if no list was sent.</returns>
    public static SentLists? Of(Arguments given)
    {
        if (!JobParameters.All.Any(option => option.IsList && given.Has(option))) return null;
        return new()
        {
            Protected = given.OrNull(JobParameters.Protected) ?? [],
            Targets = given.OrNull(Tuning.Targets) ?? [],
            Links = Pairs(given, Tuning.Links),
            ProtectedLinks = Pairs(given, JobParameters.ProtectedLinks),
            Sources = given.OrNull(JobParameters.SourceList) ?? [],
        };
    }

    private static string[][] Pairs(Arguments given, Parameter<List<string>> option) =>
        given.TryGet(option, out var ends) ? [.. ends.Chunk(2)] : [];
}
