namespace NetAttack.Formats.Tests.Support;

/// <summary>A small random graph, with names of one of the kinds that trouble readers.</summary>
internal sealed record DrawnGraph(string[] Names, (int From, int To)[] Edges)
{
    private static readonly string[] Awkward =
    [
        "São Paulo", "Doe, Jane", "the \"big\" one", "a;b", "C#", "50%", "x|y", "o'clock", "<b>&", "=1+", "Köln", "00",
    ];

    public IEnumerable<int> Nodes => Enumerable.Range(0, Names.Length);

    public IEnumerable<(string From, string To)> NamedEdges => Edges.Select(edge => (Names[edge.From], Names[edge.To]));

    public static DrawnGraph Draw(Random random)
    {
        var count = random.Next(6, 40);
        Func<int, string> name = random.Next(5) switch
        {
            0 => node => $"{node}",
            1 => node => $"{(node * 7919L * 7919 * 7919) + 100}",
            2 => node => $"gene{(char)('A' + (node % 26))}{node}",
            _ => node => $"{Awkward[node % Awkward.Length]}{node}",
        };
        // A star of three keeps the graph from being a few rows that honestly fit two formats.
        var edges = Enumerable.Range(0, random.Next(count, 2 * count))
            .Select(_ => (random.Next(count), random.Next(count)))
            .Concat([(0, 1), (0, 2), (0, 3), (1, 2)])
            .Where(edge => edge.Item1 != edge.Item2)
            .DistinctBy(edge => (Math.Min(edge.Item1, edge.Item2), Math.Max(edge.Item1, edge.Item2)));
        return new DrawnGraph([.. Enumerable.Range(0, count).Select(name)], [.. edges]);
    }

    public IEnumerable<int> Neighbours(int node) =>
        Edges.Where(edge => edge.From == node || edge.To == node).Select(edge => edge.From + edge.To - node);

    public DrawnGraph NumberedFrom(int first) => this with { Names = [.. Nodes.Select(node => $"{first + node}")] };

    public string Drawing(bool withIsolated) => Uploads.Drawing(withIsolated ? Names : [], [.. NamedEdges]);
}
