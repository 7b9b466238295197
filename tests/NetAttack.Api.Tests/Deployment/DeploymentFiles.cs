using System.Text.RegularExpressions;
using k8s;
using k8s.Models;
using YamlDotNet.Core;
using YamlDotNet.Serialization;

namespace NetAttack.Api.Tests.Deployment;

/// <summary>Reads each role's environment out of the deployment files, as their engines would.</summary>
internal static partial class DeploymentFiles
{
    private static readonly string Root = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string[] Dockerfile => File.ReadAllLines(Path.Combine(Root, "Dockerfile"));

    /// <summary>A field that Kubernetes does not have, or a value of the wrong type, throws.</summary>
    public static List<object> Manifests() =>
        [.. Directory.GetFiles(Path.Combine(Root, "deploy"))
            .SelectMany(file => KubernetesYaml.LoadAllFromString(File.ReadAllText(file), strict: true))];

    public static Dictionary<string, ComposeService> ComposeServices()
    {
        using var file = File.OpenText(Path.Combine(Root, "docker-compose.yml"));
        return new DeserializerBuilder().WithCaseInsensitivePropertyMatching().IgnoreUnmatchedProperties().Build()
            .Deserialize<ComposeFile>(new MergingParser(new Parser(file))).Services;
    }

    /// <summary>A required variable gets its own name as its value.</summary>
    public static Dictionary<string, string> ComposeEnvironment(string role)
    {
        var environment = ImageEnvironment();
        foreach (var (name, value) in ComposeServices()[role].Environment)
        {
            environment[name] = ComposeVariable()
                .Replace(value, variable => variable.Groups[2].Value == "?" ? variable.Groups[1].Value : "");
        }
        return environment;
    }

    /// <summary>A secret gets its own name as its value, except the optional one for webhooks.</summary>
    public static Dictionary<string, string> KubernetesEnvironment(string role)
    {
        var manifests = Manifests();
        var container = manifests.OfType<V1Deployment>()
            .SelectMany(deployment => deployment.Spec.Template.Spec.Containers).Single(each => each.Name == role);
        var environment = ImageEnvironment();
        foreach (var source in container.EnvFrom)
        {
            var configMap = manifests.OfType<V1ConfigMap>().Single(map => map.Name() == source.ConfigMapRef.Name);
            foreach (var (name, value) in configMap.Data) environment[name] = value;
        }
        foreach (var variable in container.Env)
        {
            if (variable.ValueFrom?.SecretKeyRef is { } key)
            {
                var secret = manifests.OfType<V1Secret>().Single(candidate => candidate.Name() == key.Name);
                Assert.Contains(key.Key, secret.StringData.Keys);
                environment[variable.Name] = key.Key == "webhook-secret" ? "" : key.Key;
            }
            else if (variable.ValueFrom?.FieldRef is { FieldPath: "metadata.namespace" })
            {
                environment[variable.Name] = "default";
            }
            else
            {
                environment[variable.Name] = KubernetesVariable()
                    .Replace(variable.Value, name => environment[name.Groups[1].Value]);
            }
        }
        return environment;
    }

    private static Dictionary<string, string> ImageEnvironment() => Dockerfile
        .Where(line => line.StartsWith("ENV ", StringComparison.Ordinal)).Select(line => line[4..].Split('=', 2))
        .ToDictionary(parts => parts[0], parts => parts[1]);

    private static string FindRoot(DirectoryInfo folder) =>
        folder.EnumerateFiles("NetAttack.Api.sln").Any() ? folder.FullName : FindRoot(folder.Parent!);

    [GeneratedRegex(@"\$\{(\w+):([?-])[^}]*\}")]
    private static partial Regex ComposeVariable();

    [GeneratedRegex(@"\$\((\w+)\)")]
    private static partial Regex KubernetesVariable();

    internal sealed class ComposeFile
    {
        public Dictionary<string, ComposeService> Services { get; set; } = [];
    }

    internal sealed class ComposeService
    {
        public Dictionary<string, string> Environment { get; set; } = [];

        [YamlMember(Alias = "stop_grace_period")]
        public string? StopGracePeriod { get; set; }

        [YamlMember(Alias = "shm_size")]
        public string? SharedMemory { get; set; }

        public List<string> Ports { get; set; } = [];

        public List<string> Volumes { get; set; } = [];
    }
}
