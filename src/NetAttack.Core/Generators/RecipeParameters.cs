using System.Text.Json;
using NetAttack.Core.Parameters;

namespace NetAttack.Core.Generators;

/// <summary>The members of a JSON request's `generate`. The recipe itself checks how they go together.</summary>
internal static class RecipeParameters
{
    private static readonly Parameter<GraphModel> Model =
        Parameter.Choice("model",
            "`er` is Erdős–Rényi, `regular` is random regular, and `scaleFree` is the static model.", GraphModel.Er);

    private static readonly Parameter<long> Nodes =
        Parameter.Whole("nodes", 2, long.MaxValue, "N. The ids are 0 to N−1.", example: 100_000);

    private static readonly Parameter<double> MeanDegree =
        Parameter.Number("meanDegree", new Interval(0, ExcludesLeast: true), "For `er` and `scaleFree`.", example: 3.0);

    private static readonly Parameter<long> Degree =
        Parameter.Whole("degree", 1, int.MaxValue, "For `regular`: every node's degree.", example: 6);

    private static readonly Parameter<double> Gamma =
        Parameter.Number("gamma", new Interval(2, ExcludesLeast: true),
            "For `scaleFree`: the exponent of the degree distribution.", example: 3.0);

    private static readonly Parameter<long> Seed = Parameter.Whole(
        "seed", long.MinValue, long.MaxValue, "The same seed gives the same graph.", example: 7, defaultValue: 1);

    public static Parameter[] All { get; } = [Model, Nodes, MeanDegree, Degree, Gamma, Seed];

    public static GraphRecipe Parse(JsonElement generate)
    {
        var given = new Arguments(All);
        given.AddObject("generate", generate);
        var recipe = new GraphRecipe
        {
            Model = given.Get(Model),
            Nodes = given.Get(Nodes),
            MeanDegree = given.ValueOrNull(MeanDegree),
            Degree = (int?)given.ValueOrNull(Degree),
            Gamma = given.ValueOrNull(Gamma),
            Seed = given.Get(Seed),
        };
        recipe.Validate();
        return recipe;
    }
}
