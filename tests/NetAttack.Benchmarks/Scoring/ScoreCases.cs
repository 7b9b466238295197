using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Benchmarks.Scoring;

/// <summary>Every row of the score table. The graphs are small, so that the whole table takes a few minutes.</summary>
internal static class ScoreCases
{
    private const string Er = "er:1000:3.5";
    private const string ScaleFree = "scaleFree:1000:5:2.5";
    private const string Lattice = "lattice:36:0.75";
    private const string Geometric = "geometric:800:7";
    private const string Clustered = "clustered:800:6";
    private const string Tree = "tree:1500:2.3";

    private static readonly SolveOptions Portfolio = new() { Algorithm = "portfolio" };

    public static ScoreCase[] All { get; } =
    [
        Limit(Er, 10) with { IsQuick = true },
        Limit(ScaleFree, 10) with { HasCosts = true },
        Limit(Lattice, 60) with { IsQuick = true },
        Limit(Geometric, 40) with { HasCosts = true, HasProtection = true, IsQuick = true },
        Limit(Clustered, 80),
        Limit(Tree, 30) with { HasProtection = true },
        Fast(Limit("lattice:150:0.7", 225)),
        Limit("Grid", 49),

        Budget(Er, 60),
        Budget(Lattice, 100) with { HasCosts = true, IsQuick = true },
        Budget(Clustered, 50) with { HasProtection = true },
        Budget(Tree, 3) with { IsQuick = true },
        Fast(Budget(ScaleFree, 40)) with { IsQuick = true },
        Fast(Budget(Geometric, 20)),
        Budget("RoadEU", 20),

        Pairs("er:250:3.2", 40),
        Pairs("lattice:18:0.75", 80) with { HasCosts = true, HasProtection = true },
        Fast(Pairs(ScaleFree, 100)) with { IsQuick = true },
        Fast(Pairs(Geometric, 60)) with { IsQuick = true },
        Fast(Pairs(Clustered, 300)) with { HasCosts = true },
        Fast(Pairs(Tree, 50)) with { IsQuick = true },
        Fast(Pairs("RoadEU", 60)),

        Area("er:500:3.5", 5) with { IsQuick = true },
        Area(Lattice, 13),
        Area("scaleFree:500:5:2.5", 5) with { HasCosts = true },
        Fast(Area(Geometric, 8)) with { HasCosts = true, HasProtection = true, IsQuick = true },
        Fast(Area(Clustered, 8)) with { IsQuick = true },
        Fast(Area(Tree, 15)),
        Area("RoadEU", 11),

        Decycle(Er) with { IsQuick = true },
        Decycle(ScaleFree) with { HasCosts = true, HasProtection = true, IsQuick = true },
        Decycle(Lattice),
        Decycle("geometric:400:7"),
        Fast(Decycle(Clustered)) with { HasCosts = true, IsQuick = true },
        Decycle(Tree),
        Decycle("Grid"),

        Links(Limit(Er, 100)),
        Links(Limit(Lattice, 60)) with { HasCosts = true, IsQuick = true },
        Links(Limit(Clustered, 200)),
        Fast(Links(Limit(ScaleFree, 10))) with { IsQuick = true },
        Fast(Links(Limit(Geometric, 40))) with { IsQuick = true },
        Fast(Links(Limit(Tree, 100))) with { HasCosts = true },
        Fast(Links(Limit(ScaleFree, 600))) with { HasCosts = true, HasProtection = true, IsQuick = true },
        Links(Limit("Grid", 494)),
        Links(Limit("IntNet1", 64)),

        Links(Budget(Er, 100)),
        Links(Budget(Lattice, 40)) with { IsQuick = true },
        Links(Budget(Clustered, 400)) with { HasCosts = true },
        Fast(Links(Budget(ScaleFree, 300))) with { HasCosts = true, IsQuick = true },
        Fast(Links(Budget(Geometric, 30))),
        Fast(Links(Budget(Tree, 3))) with { IsQuick = true },
        Fast(Links(Budget(Er, 100))) with { HasProtection = true, IsQuick = true },
        Links(Budget("RoadEU", 20)),

        new SupplyCase(Lattice, new() { Budget = 3 }) { IsQuick = true },
        new SupplyCase(Lattice, new() { Budget = 40, Remove = Removal.Links }, HasGenerators: true)
        {
            HasCosts = true,
            HasProtection = true,
            IsQuick = true,
        },
        Fast(new SupplyCase("lattice:60:0.8", new() { Budget = 12, Remove = Removal.Links })),
        new SupplyCase(Geometric, new() { Share = 0.2 }, HasGenerators: true) { HasCosts = true },

        Directed(Decycle("er:1000:7"), twoWayShare: 0) with { IsQuick = true },
        Directed(Decycle(Clustered) with { HasCosts = true }, twoWayShare: 0.3),
        Directed(Links(Decycle("er:300:8")), twoWayShare: 0.1) with { IsQuick = true },
        Directed(Limit(Lattice, 60), twoWayShare: 0.6),
        Directed(Links(Limit("er:1000:7", 100)) with { HasCosts = true, HasProtection = true }, twoWayShare: 0),
        Directed(Budget(Geometric, 20), twoWayShare: 0.5),
        Directed(Area("scaleFree:500:5:2.5", 1), twoWayShare: 0.2) with { IsQuick = true },

        .. Classic("bpd"),
        By("bpd", Decycle("regular:20000:4")),
        .. Classic("ci"),
        By("betweenness", Limit("lattice:24:0.75", 20)) with { IsQuick = true },
        By("betweenness", Links(Limit("clustered:300:6", 60))) with { HasCosts = true },

        new TinyOptima { Seeds = 1 },
    ];

    private static ScoreCase[] Classic(string algorithm) =>
    [
        By(algorithm, Limit("er:20000:3.5", 200)) with { IsQuick = true },
        By(algorithm, Limit("scaleFree:10000:5:2.5", 100)) with
        {
            HasCosts = true,
            HasProtection = true,
            IsQuick = true,
        },
        By(algorithm, Limit("lattice:100:0.75", 100)),
        By(algorithm, Limit("clustered:5000:6", 50)),
        By(algorithm, Limit("PPI", 23)),
    ];

    private static ScoreCase Limit(string network, int limit) =>
        new("limit", network, Portfolio with { ComponentLimit = limit });

    private static ScoreCase Budget(string network, double budget) =>
        new("budget", network, Portfolio with { Budget = budget });

    private static ScoreCase Pairs(string network, double budget) =>
        new("pairs", network, Portfolio with { Objective = Objective.Pairs, Budget = budget });

    private static ScoreCase Area(string network, int limit) =>
        new("area", network, Portfolio with { Objective = Objective.Area, ComponentLimit = limit });

    private static ScoreCase Decycle(string network) =>
        new("decycle", network, Portfolio with { Objective = Objective.Decycle });

    private static ScoreCase Links(ScoreCase row) =>
        row with { Goal = $"links-{row.Goal}", Question = row.Question with { Remove = Removal.Links } };

    private static ScoreCase Directed(ScoreCase row, double twoWayShare) =>
        Fast(new DirectedCase(row.Network, row.Question, twoWayShare)) with
        {
            Goal = row.Question.Remove == Removal.Links ? "directed-links" : "directed",
            HasCosts = row.HasCosts,
            HasProtection = row.HasProtection,
        };

    private static ScoreCase Fast(ScoreCase row) => row with { Question = row.Question with { Effort = Effort.Fast } };

    private static ScoreCase By(string algorithm, ScoreCase row) =>
        row with { Goal = algorithm, Question = row.Question with { Algorithm = algorithm } };
}
