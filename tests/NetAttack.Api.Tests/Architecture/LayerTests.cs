using ArchUnitNET.Loader;
using NetAttack.Api.Workers;
using NetAttack.Cli;
using NetAttack.Core.Graphs;
using NetAttack.Formats;
using NetAttack.Jobs;
using NetAttack.Solvers.Pipeline;

namespace NetAttack.Api.Tests.Architecture;

/// <summary>The layers that docs/architecture.md draws, checked on the compiled code.</summary>
public sealed class LayerTests
{
    /// <summary>From the bottom up. A layer includes its folders.</summary>
    private static readonly string[] Layers =
    [
        "Core",
        "Solvers.Toolkit", "Solvers.Analysis", "Solvers.Problems", "Solvers.Sets", "Solvers.Methods",
        "Solvers.Searches", "Solvers.Links", "Solvers.Directed", "Solvers.Harms",
        "Solvers.Algorithms", "Solvers.Pipeline",
        "Formats.Basics", "Formats.Packing", "Formats.Text", "Formats.Sampling", "Formats.Building", "Formats.Files",
        "Formats.Families", "Formats.Nodes", "Formats.Detection", "Formats",
        "Inputs", "Jobs", "Results", "Reports",
        "Cli",
        "Api.Infrastructure", "Api.Storage", "Api.Workers", "Api.Submissions", "Api.Endpoints", "Api.Hosting",
    ];

    private static readonly (string Namespace, string Type, string UsedNamespace, string UsedType)[] Uses = LoadUses();

    [Fact]
    public void Every_namespace_is_on_a_layer_and_uses_none_above_it()
    {
        Assert.Contains(Uses, use => LayerOf(use.Namespace) > LayerOf(use.UsedNamespace) && IsOurs(use.UsedNamespace));
        Assert.Empty(Uses.Where(use => LayerOf(use.Namespace) < 0).Select(use => use.Namespace).Distinct());
        Assert.Empty(Uses.Where(use => LayerOf(use.UsedNamespace) > LayerOf(use.Namespace)).Select(Describe));
    }

    [Fact]
    public void No_namespaces_use_each_other_in_a_circle()
    {
        // What is left once every namespace that uses none of the rest, or that none of the rest uses, is peeled off.
        var left = Uses.Where(use => IsOurs(use.UsedNamespace))
            .DistinctBy(use => (use.Namespace, use.UsedNamespace))
            .ToList();
        for (var before = int.MaxValue; left.Count < before;)
        {
            before = left.Count;
            var users = left.Select(use => use.Namespace).ToHashSet();
            var used = left.Select(use => use.UsedNamespace).ToHashSet();
            left.RemoveAll(use => !users.Contains(use.UsedNamespace) || !used.Contains(use.Namespace));
        }

        Assert.True(left.Count == 0, string.Join('\n', left.Select(Describe)));
    }

    [Fact]
    public void Below_the_endpoints_nothing_but_errors_and_settings_knows_of_HTTP() => Assert.Empty(Uses
        .Where(use => use.UsedNamespace.StartsWith("Microsoft.AspNetCore", StringComparison.Ordinal))
        .Where(use => LayerOf(use.Namespace) < LayerOf("NetAttack.Api.Endpoints"))
        .Where(use =>
            use.Namespace is not ("NetAttack.Api.Infrastructure.Errors" or "NetAttack.Api.Infrastructure.Settings"))
        .Select(Describe));

    private static bool IsOurs(string name) => name.StartsWith("NetAttack.", StringComparison.Ordinal);

    private static int LayerOf(string name) =>
        Array.FindIndex(Layers, layer => $"{name}.".StartsWith($"NetAttack.{layer}.", StringComparison.Ordinal));

    private static string Describe((string, string Type, string, string UsedType) use) =>
        $"{use.Type} uses {use.UsedType}";

    private static (string, string, string, string)[] LoadUses()
    {
        System.Type[] samples =
        [
            typeof(Graph), typeof(Solver), typeof(UploadReader), typeof(JobPlan), typeof(Commands),
            typeof(JobRunner),
        ];
        var assemblies = samples.Select(type => type.Assembly);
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
