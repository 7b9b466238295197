using System.Net;
using k8s.Models;
using Microsoft.Extensions.Configuration;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Api.Tests.Support;
using Npgsql;

namespace NetAttack.Api.Tests.Deployment;

public sealed class DeploymentTests
{
    [Theory]
    [InlineData("compose", "postgres", "api")]
    [InlineData("kubernetes", "netattack-postgres", "netattack.default.svc.cluster.local")]
    public async Task The_deployed_roles_solve_a_job_as_plain_processes(
        string engine, string databaseHost, string apiHost)
    {
        Func<string, Dictionary<string, string>> read =
            engine == "compose" ? DeploymentFiles.ComposeEnvironment : DeploymentFiles.KubernetesEnvironment;
        var environment = read("api");
        var database = await TestPostgres.CreateDatabaseAsync();
        await using var api = Launch(environment, databaseHost, database);
        await using var worker = Launch(read("worker"), databaseHost, database);

        var probes = Containers()
            .Where(container => container.Name != "postgres")
            .SelectMany(probed => (V1Probe[])[probed.StartupProbe, probed.LivenessProbe, probed.ReadinessProbe]);
        foreach (var service in await Task.WhenAll(api.ListeningAsync(), worker.ListeningAsync()))
        {
            foreach (var probe in probes)
            {
                Assert.Equal(HttpStatusCode.OK, await service.Client.StatusOfAsync(probe.HttpGet.Path));
            }
            var asAdministrator = $"Authorization: Bearer {environment["NetAttack__AdminKey"]}";
            Assert.Equal(HttpStatusCode.OK, await service.Client.StatusOfAsync("/metrics", asAdministrator));
        }
        using var client = api.NewClient(environment["NetAttack__ApiKeys__default"]);
        client.DefaultRequestHeaders.Host = apiHost;
        var job = await client.SubmitJobAsync(JobCalls.Small());

        await client.JobWithStatusAsync(job, "succeeded");
        await Eventually.TrueAsync(() => worker.Log.Contains(job));
        Assert.Equal(HttpStatusCode.Unauthorized, await api.Client.StatusOfAsync("/v1/jobs"));
    }

    [Fact]
    public async Task In_Kubernetes_the_API_answers_to_each_name_that_the_cluster_gives_it_and_no_other()
    {
        var database = await TestPostgres.CreateDatabaseAsync();
        await using var api = await Launch(DeploymentFiles.KubernetesEnvironment("api"), "netattack-postgres", database)
            .ListeningAsync();

        foreach (var host in (string[])
        [
            "netattack", "netattack.default", "netattack.default.svc", "netattack.default.svc.cluster.local",
        ])
        {
            Assert.Equal((host, 200), (host, (int)await api.Client.StatusOfAsync("/health/live", $"Host: {host}")));
        }
        Assert.Equal(403, (int)await api.Client.StatusOfAsync("/health/live", "Host: netattack.example"));
    }

    [Fact]
    public void Every_container_has_a_probe_and_resources_and_every_selector_finds_its_pods()
    {
        Assert.All(Containers(), container =>
        {
            Assert.NotNull(container.ReadinessProbe);
            Assert.Equal(
                ["cpu", "memory"], container.Resources.Requests.Keys.Intersect(container.Resources.Limits.Keys));
        });
        Assert.All(Pods(), pod => Assert.True(pod.Spec.SecurityContext.RunAsNonRoot));
        Assert.All(DeploymentFiles.Manifests().OfType<V1Service>(), service =>
        {
            var pod = Assert.Single(Pods(), pod => !service.Spec.Selector.Except(pod.Metadata.Labels).Any());
            Assert.Equal(pod.Spec.Containers[0].Ports[0].Name, service.Spec.Ports[0].Name);
        });
    }

    [Fact]
    public void The_image_is_not_root_workers_can_scale_and_the_database_has_a_volume()
    {
        var compose = DeploymentFiles.ComposeServices();
        Assert.Matches(
            "^USER [1-9]", DeploymentFiles.Dockerfile.Last(line => line.StartsWith("USER", StringComparison.Ordinal)));
        Assert.EndsWith($":{new Uri(DeploymentFiles.ComposeEnvironment("api")["ASPNETCORE_URLS"]).Port}",
            Assert.Single(compose["api"].Ports));
        Assert.Empty(compose["worker"].Ports);
        Assert.NotEmpty(compose["postgres"].Volumes);
    }

    [Fact]
    public void Both_deployments_give_the_database_time_to_stop_and_the_same_shared_memory()
    {
        var compose = DeploymentFiles.ComposeServices()["postgres"];
        var pod = Pods().Single(each => each.Metadata.Labels["role"] == "postgres").Spec;
        var mount = Assert.Single(pod.Containers[0].VolumeMounts, each => each.MountPath == "/dev/shm");
        var memory = Assert.Single(pod.Volumes, volume => volume.Name == mount.Name).EmptyDir;

        Assert.Equal(("2m", 120), (compose.StopGracePeriod, pod.TerminationGracePeriodSeconds));
        Assert.Equal(("256mb", "Memory", "256Mi"), (compose.SharedMemory, memory.Medium, $"{memory.SizeLimit}"));
    }

    private static IEnumerable<V1PodTemplateSpec> Pods() => DeploymentFiles.Manifests()
        .Select(manifest => (manifest as V1Deployment)?.Spec.Template ?? (manifest as V1StatefulSet)?.Spec.Template)
        .OfType<V1PodTemplateSpec>();

    private static IEnumerable<V1Container> Containers() => Pods().SelectMany(pod => pod.Spec.Containers);

    /// <summary>
    /// Checks the settings as they stand, then changes only what a container's network would provide.
    /// </summary>
    private static ServiceProcess Launch(Dictionary<string, string> environment, string databaseHost, string database)
    {
        var configuration = new ConfigurationBuilder()
            .AddInMemoryCollection(environment.ToDictionary(
                variable => variable.Key.Replace("__", ":"), string? (variable) => variable.Value))
            .AddInMemoryCollection([new("urls", environment["ASPNETCORE_URLS"])]).Build();
        var settings = new ServiceSettings(configuration);
        settings.Access.RequireKeysIfPublic(new ListenAddresses(configuration), settings.RunsApi);
        Assert.Empty(settings.Unknown);
        Assert.Equal(
            databaseHost, new NpgsqlConnectionStringBuilder(configuration.GetConnectionString("Postgres")).Host);

        return new ServiceProcess(
        [
            .. environment.Select(variable => $"{variable.Key}={variable.Value}"),
            "ASPNETCORE_URLS=http://127.0.0.1:0",
            $"ConnectionStrings__Postgres={database}",
        ]);
    }
}
