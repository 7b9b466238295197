using System.Text.Json;
using System.Text.Json.Serialization;
using NetAttack.Api.Endpoints.OpenApi;
using NetAttack.Core;
using NetAttack.Core.Parameters;
using NetAttack.Jobs;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Problems;

namespace NetAttack.Api.Endpoints.Routes;

/// <summary>Every algorithm. A job that names none gets the first that can do what it asks.</summary>
internal sealed record AlgorithmList(IReadOnlyList<AlgorithmInfo> Items);

/// <summary>An algorithm, and what it can be asked.</summary>
/// <param name="Name">The value of the `algorithm` option.</param>
/// <param name="Options">The names of all the options that it takes.</param>
/// <param name="Directed">What it can do with `directed=true`. Empty if it does not follow direction.</param>
/// <param name="Order">The order that its targets always come in. Absent if the `order` option decides.</param>
/// <param name="Settings">Those of its options that not every algorithm takes.</param>
internal sealed record AlgorithmInfo(
    string Name,
    string Title,
    string Description,
    IReadOnlyList<string> Options,
    IReadOnlyList<Objective> Objectives,
    IReadOnlyList<Removal> Removes,
    IReadOnlyList<Ability> Directed,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] TargetOrder? Order,
    IReadOnlyList<SettingInfo> Settings);

/// <summary>An objective, and what fails.</summary>
internal sealed record Ability(Objective Objective, Removal Remove);

/// <summary>An option, with enough to make a form's field of it.</summary>
/// <param name="Default">As it would be written in a query. Null if there is none.</param>
/// <param name="Choices">Null unless it is one of a few words.</param>
internal sealed record SettingInfo(
    string Name,
    ParameterKind Kind,
    string Description,
    string? Default,
    IReadOnlyList<string>? Choices,
    decimal? Least,
    decimal? Most);

internal static class AlgorithmsApi
{
    private static readonly AlgorithmList List = new([.. Catalogue.All.Select(Describe)]);

    public static void MapAlgorithms(this IEndpointRouteBuilder routes) =>
        routes.MapGet("/algorithms", () => TypedResults.Ok(List)).WithTags("Algorithms")
            .Describe(
                "listAlgorithms",
                "List the algorithms",
                "What each is for, and the options and objectives that it takes.");

    private static AlgorithmInfo Describe(Algorithm algorithm) => new(
        algorithm.Name, algorithm.Title, algorithm.Description,
        [.. JobParameters.All.Except([JobParameters.AlgorithmChoice])
            .Where(algorithm.Takes)
            .Select(option => option.Name)],
        algorithm.Objectives, algorithm.Removals, [.. DirectedAbilities(algorithm)],
        algorithm.FixedOrder, [.. algorithm.Settings.Select(Describe)]);

    private static IEnumerable<Ability> DirectedAbilities(Algorithm algorithm) =>
        from objective in Enum.GetValues<Objective>()
        from removal in Enum.GetValues<Removal>()
        where algorithm.Can(objective, removal, directed: true)
        select new Ability(objective, removal);

    private static SettingInfo Describe(Setting setting)
    {
        var option = setting.Option;
        var usual = JsonSerializer.SerializeToNode(setting.Default, ApiJson.Options)?.ToString();
        return new(
            option.Name,
            option.Kind,
            option.Description,
            usual,
            option.Choices,
            option.Range?.Least,
            option.Range?.Most);
    }
}
