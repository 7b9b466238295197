using ArchUnitNET.Loader;
using NetAttack.Api.Workers;
using NetAttack.Core.Graphs;
using NetAttack.Formats;
using NetAttack.Solvers.Pipeline;

namespace NetAttack.Api.Tests.Architecture;

/// <summary>The floors that docs/architecture.md draws, checked on the compiled code.</summary>
public sealed class FloorTests
{
    /// <summary>From the bottom up. A floor includes its folders.</summary>
    private static readonly string[] Floors =
    [
        "Core",
        "Solvers.Problems", "Solvers.Analysis", "Solvers.Sets", "Solvers.Methods", "Solvers.Searches", "Solvers.Links",
        "Solvers.Objectives", "Solvers.Algorithms", "Solvers.Pipeline", "Solvers.Requests",
        "Formats.Basics", "Formats.Packing", "Formats.Text", "Formats.Sampling", "Formats.Building", "Formats.Files",
        "Formats.Families", "Formats.Nodes", "Formats.Detection", "Formats",
        "Api.Ground", "Api.Storage", "Api.Reports", "Api.Workers", "Api.Submissions", "Api.Doors", "Api.Start",
    ];

    private static readonly (string Namespace, string Type, string UsedNamespace, string UsedType)[] Uses = LoadUses();

    [Fact]
    public void Every_namespace_is_on_a_floor_and_uses_none_above_it()
    {
        Assert.Contains(Uses, use => FloorOf(use.Namespace) > FloorOf(use.UsedNamespace) && IsOurs(use.UsedNamespace));
        Assert.Empty(Uses.Where(use => FloorOf(use.Namespace) < 0).Select(use => use.Namespace).Distinct());
        Assert.Empty(Uses.Where(use => FloorOf(use.UsedNamespace) > FloorOf(use.Namespace)).Select(Describe));
    }

    [Fact]
    public void No_namespaces_use_each_other_in_a_circle()
    {
        // What is left once every namespace that uses none of the rest, or that none of the rest uses, is peeled off.
        var left = Uses.Where(use => IsOurs(use.UsedNamespace)).DistinctBy(use => (use.Namespace, use.UsedNamespace)).ToList();
        for (var before = int.MaxValue; left.Count < before;)
        {
            before = left.Count;
            var (users, used) = (left.Select(use => use.Namespace).ToHashSet(), left.Select(use => use.UsedNamespace).ToHashSet());
            left.RemoveAll(use => !users.Contains(use.UsedNamespace) || !used.Contains(use.Namespace));
        }

        Assert.True(left.Count == 0, string.Join('\n', left.Select(Describe)));
    }

    [Fact]
    public void Below_the_doors_nothing_but_errors_and_settings_knows_of_HTTP() => Assert.Empty(Uses
        .Where(use => use.UsedNamespace.StartsWith("Microsoft.AspNetCore", StringComparison.Ordinal))
        .Where(use => FloorOf(use.Namespace) < FloorOf("NetAttack.Api.Doors"))
        .Where(use => use.Namespace is not ("NetAttack.Api.Ground.Errors" or "NetAttack.Api.Ground.Settings"))
        .Select(Describe));

    private static bool IsOurs(string name) => name.StartsWith("NetAttack.", StringComparison.Ordinal);

    private static int FloorOf(string name) =>
        Array.FindIndex(Floors, floor => $"{name}.".StartsWith($"NetAttack.{floor}.", StringComparison.Ordinal));

    private static string Describe((string, string Type, string, string UsedType) use) => $"{use.Type} uses {use.UsedType}";

    private static (string, string, string, string)[] LoadUses()
    {
        var assemblies = new[] { typeof(Graph), typeof(Solver), typeof(UploadReader), typeof(JobRunner) }.Select(type => type.Assembly);
        return
        [
            .. new ArchLoader().LoadAssemblies([.. assemblies]).Build().Types
                .Where(type => IsOurs(type.Namespace.FullName))
                .SelectMany(type => type.Dependencies
                    .SelectMany(use => use.TargetGenericArguments.Select(argument => argument.Type).Prepend(use.Target))
                    .Where(used => !used.IsGenericParameter && used.Namespace.FullName != type.Namespace.FullName)
                    .Select(used => (type.Namespace.FullName, type.FullName, used.Namespace.FullName, used.FullName)))
                .Distinct(),
        ];
    }
}
