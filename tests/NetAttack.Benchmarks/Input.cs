using System.CommandLine;
using System.Globalization;
using System.Text.Json.Nodes;
using NetAttack.Core.Generators;
using NetAttack.Core.Graphs;
using NetAttack.Formats;
using NetAttack.Formats.Basics;

namespace NetAttack.Benchmarks;

/// <summary>A network to measure on: a file, or a recipe such as <c>er:1e6:3</c>.</summary>
internal sealed record Input(string Source)
{
    private const string FiguresFile = "figures.json";

    private static readonly Dictionary<string, Func<int, double, Graph>> OwnKinds = new()
    {
        ["lattice"] = Generators.Lattice,
        ["geometric"] = Generators.Geometric,
        ["clustered"] = Generators.Clustered,
        ["tree"] = Generators.TreeLike,
    };

    public string Name => File.Exists(Source) ? Path.GetFileName(Source).Split('.')[0] : Source;

    /// <summary>What a figures.json beside the file says of it: its true N, and published sizes.</summary>
    public JsonNode? Published =>
        File.Exists(Source) && Path.Join(Path.GetDirectoryName(Source), FiguresFile) is var path && File.Exists(path)
            ? JsonNode.Parse(File.ReadAllText(path))?[Name]
            : null;

    public static Argument<string[]> Argument() => new("networks")
    {
        Description = "Files, folders, or recipes: er:N:meanDegree, regular:N:degree, scaleFree:N:meanDegree:gamma, "
            + "lattice:side:share, geometric:N:meanDegree, clustered:N:meanDegree, tree:N:meanDegree.",
        Arity = ArgumentArity.OneOrMore,
    };

    /// <summary>A folder stands for its files, smallest first.</summary>
    public static Input[] Expand(IEnumerable<string> sources) =>
    [
        .. sources
            .SelectMany(source => Directory.Exists(source)
                ? new DirectoryInfo(source).GetFiles().Where(file => file.Name != FiguresFile)
                    .OrderBy(file => file.Length).Select(file => file.FullName)
                : [source])
            .Select(source => new Input(source)),
    ];

    public static GraphRecipe Recipe(GraphModel model, long nodes, double degree, double gamma = 3) => new()
    {
        Model = model,
        Nodes = nodes,
        Degree = model == GraphModel.Regular ? (int)degree : null,
        MeanDegree = model == GraphModel.Regular ? null : degree,
        Gamma = model == GraphModel.ScaleFree ? gamma : null,
    };

    public Graph Load()
    {
        if (File.Exists(Source))
        {
            using var file = File.OpenRead(Source);
            var options = new ReadOptions { NodeCount = (long?)Published?["nodes"] };
            return UploadReader.Read(file, null, options, new ReadLimits(), CancellationToken.None).Network!.Graph;
        }
        var parts = Source.Split(':');
        if (parts is [var kind, var size, var density] && OwnKinds.TryGetValue(kind, out var generate))
        {
            return generate((int)Number(size), Number(density));
        }
        if (parts.Length < 3 || !Enum.TryParse<GraphModel>(parts[0], ignoreCase: true, out var model))
        {
            throw new ArgumentException($"{Source} is neither a file, a folder nor a recipe.");
        }
        var numbers = Array.ConvertAll(parts[1..], Number);
        return Recipe(model, (long)numbers[0], numbers[1], numbers.Length > 2 ? numbers[2] : 3).Generate();
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
