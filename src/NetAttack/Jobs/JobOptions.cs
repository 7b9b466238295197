using System.Text.Json.Serialization;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;
using static System.Text.Json.Serialization.JsonIgnoreCondition;

namespace NetAttack.Jobs;

/// <summary>The options that a job uses, defaults filled in. Those that do not apply to it are left out.</summary>
internal sealed record JobOptions
{
    public required string Algorithm { get; init; }

    public required Objective Objective { get; init; }

    /// <summary>Left out where nodes are removed.</summary>
    [JsonIgnore(Condition = WhenWritingNull)]
    public Removal? Remove { get; init; }

    /// <summary>Left out unless direction is followed.</summary>
    [JsonIgnore(Condition = WhenWritingNull)]
    public bool? Directed { get; init; }

    [JsonIgnore(Condition = WhenWritingNull)]
    public decimal? Theta { get; init; }

    [JsonIgnore(Condition = WhenWritingNull)]
    public int? MaxComponent { get; init; }

    [JsonIgnore(Condition = WhenWritingNull)]
    public double? Budget { get; init; }

    [JsonIgnore(Condition = WhenWritingNull)]
    public double? Share { get; init; }

    [JsonIgnore(Condition = WhenWritingNull)]
    public int? Alternatives { get; init; }

    /// <summary>The nodes in `sources`, each once.</summary>
    [JsonIgnore(Condition = WhenWritingNull)]
    public int? SourceCount { get; init; }

    [JsonIgnore(Condition = WhenWritingNull)]
    public double? X { get; init; }

    [JsonIgnore(Condition = WhenWritingNull)]
    public int? Radius { get; init; }

    [JsonIgnore(Condition = WhenWritingNull)]
    public double? Fraction { get; init; }

    [JsonIgnore(Condition = WhenWritingNull)]
    public bool? Reinsert { get; init; }

    [JsonIgnore(Condition = WhenWritingNull)]
    public bool? Adaptive { get; init; }

    public required long Seed { get; init; }

    [JsonIgnore(Condition = WhenWritingNull)]
    public Effort? Effort { get; init; }

    [JsonIgnore(Condition = WhenWritingNull)]
    public double? TimeLimit { get; init; }

    public required CostModel Cost { get; init; }

    /// <summary>Nodes that must stay: those in `protected` and those marked in the graph.</summary>
    [JsonIgnore(Condition = WhenWritingNull)]
    public int? ProtectedCount { get; init; }

    /// <summary>The links in `protectedLinks`, each once.</summary>
    [JsonIgnore(Condition = WhenWritingNull)]
    public int? ProtectedLinkCount { get; init; }

    public required TargetOrder Order { get; init; }

    /// <summary>The length of `targets` or `links`.</summary>
    [JsonIgnore(Condition = WhenWritingNull)]
    public int? GivenCount { get; init; }

    public required bool Spectrum { get; init; }

    [JsonIgnore(Condition = WhenWritingNull)]
    public bool? Efficiency { get; init; }

    [JsonIgnore(Condition = WhenWritingNull)]
    public int? Runs { get; init; }

    [JsonIgnore(Condition = WhenWritingNull)]
    public string? Label { get; init; }

    [JsonIgnore(Condition = WhenWritingNull)]
    public string? CallbackUrl { get; init; }

    [JsonIgnore]
    public bool RemovesLinks => Remove == Removal.Links;

    [JsonIgnore]
    public bool IsDirected => Directed is true;

    /// <summary>How many of what the job removes must stay.</summary>
    [JsonIgnore]
    public int ProtectedElements => (RemovesLinks ? ProtectedLinkCount : ProtectedCount) ?? 0;

    /// <summary>Everything but the arcs, the lists, the costs and the demands, which come with the graph.</summary>
    public SolveOptions ToSolveOptions(int nodeCount) => new()
    {
        Algorithm = Algorithm,
        Objective = Objective,
        Remove = Remove ?? Removal.Nodes,
        Directed = IsDirected,
        ComponentLimit = Theta is { } theta ? SolveOptions.LimitFor(theta, nodeCount) : MaxComponent,
        Budget = Budget,
        Share = Share,
        Alternatives = Alternatives ?? 0,
        X = X ?? SolveOptions.DefaultX,
        Radius = Radius ?? SolveOptions.DefaultRadius,
        Fraction = Fraction,
        Reinsert = Reinsert ?? false,
        Adaptive = Adaptive ?? true,
        Seed = Seed,
        Effort = Effort ?? SolveOptions.DefaultEffort,
        TimeLimit = TimeLimit is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
        Cost = Cost,
        Order = Order,
        Spectrum = Spectrum,
        Efficiency = Efficiency ?? false,
        Runs = Runs,
    };
}
