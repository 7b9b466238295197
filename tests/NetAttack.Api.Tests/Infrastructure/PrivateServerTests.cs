using System.Runtime.Versioning;
using Microsoft.Extensions.Logging.Abstractions;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Infrastructure.PrivatePostgres;
using NetAttack.Api.Tests.Support;
using Npgsql;

namespace NetAttack.Api.Tests.Infrastructure;

[UnsupportedOSPlatform("windows")]
public sealed class PrivateServerTests
{
    private static readonly string LongPath = string.Join('/', Enumerable.Repeat(new string('a', 200), 6));

    [UnixFact]
    public async Task An_awkward_folder_with_an_interrupted_start_in_it_works_and_stays_private()
    {
        await using var folder = new TemporaryFolder();
        var directory = Path.Combine(folder.Path, "it's \"my\" $HOME, größer", LongPath);
        var cluster = new ClusterFolder(directory);
        var leftover = Directory.CreateDirectory(Path.Combine(cluster.Root, "creating-0", "data")).FullName;
        await File.WriteAllTextAsync(Path.Combine(leftover, "PG_VERSION"), "18");
        await File.WriteAllTextAsync(cluster.PasswordFile, "half");

        await using var server = await StartAsync(directory);

        Assert.Equal("127.0.0.1", await QueryAsync(server.ConnectionString, "SHOW listen_addresses"));
        Assert.Equal("", await QueryAsync(server.ConnectionString, "SHOW unix_socket_directories"));
        const string methods = "SELECT string_agg(DISTINCT auth_method, ',') FROM pg_hba_file_rules";
        Assert.Equal("scram-sha-256", await QueryAsync(server.ConnectionString, methods));
        Assert.Equal("on", await QueryAsync(server.ConnectionString, "SHOW fsync"));
        var guess = new NpgsqlConnectionStringBuilder(server.ConnectionString) { Password = "half" };
        var refusal = await Assert.ThrowsAsync<PostgresException>(
            () => QueryAsync(guess.ConnectionString, "SELECT 'in'"));
        Assert.Equal(PostgresErrorCodes.InvalidPassword, refusal.SqlState);
        Assert.Equal(Folders.OwnerOnly, File.GetUnixFileMode(folder.Path));
        Assert.Equal(Folders.OwnerOnly, File.GetUnixFileMode(cluster.Root));
        Assert.False(Directory.Exists(leftover));
    }

    [UnixFact]
    public async Task Two_services_share_one_server_which_is_restarted_if_it_dies_and_stops_after_the_last()
    {
        await using var folder = new TemporaryFolder();
        var data = new ClusterFolder(folder.Path).Data;
        var both = await Task.WhenAll(StartAsync(folder.Path), StartAsync(folder.Path));
        await QueryAsync(both[0].ConnectionString, "CREATE TABLE notes AS SELECT 'kept' AS note");
        var first = Postmaster.Find(data)!.ProcessId;

        await both[0].DisposeAsync();
        Assert.Equal(first, Postmaster.Find(data)?.ProcessId);

        Signals.Send(first, Signals.Kill);
        await Eventually.TrueAsync(
            () => Postmaster.Find(data) is { ReadyPort: not null } again && again.ProcessId != first);
        Assert.Equal("kept", await QueryAsync(both[1].ConnectionString, "SELECT note FROM notes"));
        var log = await File.ReadAllLinesAsync(new ClusterFolder(folder.Path).Log);
        Assert.Equal(2, log.Count(line => line.Contains("ready to accept connections")));

        await both[1].DisposeAsync();
        Assert.Null(Postmaster.Find(data));
    }

    [UnixFact]
    public async Task A_copy_opens_beside_its_original_even_with_the_originals_process_id_in_it()
    {
        await using var folder = new TemporaryFolder();
        var original = Path.Combine(folder.Path, "original");
        var copy = Path.Combine(folder.Path, "copy");
        await using (var server = await StartAsync(original))
            await QueryAsync(server.ConnectionString, "CREATE TABLE notes AS SELECT 'backed up' AS note");
        await new Command("cp", "-R", original, copy).RunAsync();
        await using var running = await StartAsync(original);
        await QueryAsync(running.ConnectionString, "UPDATE notes SET note = 'changed'");
        File.Copy(
            Path.Combine(new ClusterFolder(original).Data, Postmaster.FileName),
            Path.Combine(new ClusterFolder(copy).Data, Postmaster.FileName));

        await using var restored = await StartAsync(copy);

        Assert.Equal("backed up", await QueryAsync(restored.ConnectionString, "SELECT note FROM notes"));
        Assert.Equal("changed", await QueryAsync(running.ConnectionString, "SELECT note FROM notes"));
    }

    [Theory]
    [InlineData("PG_VERSION", "needs PostgreSQL 99")]
    [InlineData("something", "no readable PG_VERSION")]
    public async Task Data_that_cannot_be_opened_is_left_as_it_is(string name, string expected)
    {
        await using var folder = new TemporaryFolder();
        var data = Directory.CreateDirectory(new ClusterFolder(folder.Path).Data).FullName;
        await File.WriteAllTextAsync(Path.Combine(data, name), "99\n");

        var refusal = await Assert.ThrowsAsync<StartupException>(() => StartAsync(folder.Path));

        Assert.Contains(expected, refusal.Message);
        Assert.Equal([Path.Combine(data, name)], Directory.GetFileSystemEntries(data));
    }

    [UnixFact]
    public async Task An_installed_PostgreSQL_of_the_bundles_version_goes_before_the_bundle()
    {
        await using var folder = new TemporaryFolder();
        var real = await BundledPrograms.UnpackAsync(
            BundledPrograms.Caches(folder.Path).First(), CancellationToken.None);
        var installed = Directory.CreateTempSubdirectory();
        try
        {
            installed.UnixFileMode = Folders.AnyoneRuns;
            foreach (var program in Directory.GetFiles(real))
                File.CreateSymbolicLink(Path.Combine(installed.FullName, Path.GetFileName(program)), program);

            await using var service = await ServiceProcess.StartPrivateAsync(
                folder.Path, $"PATH={installed.FullName}:{Environment.GetEnvironmentVariable("PATH")}");
            await service.TerminateAsync();

            Assert.Contains("its programs in /", service.Log);
            Assert.DoesNotContain(real, service.Log);
        }
        finally
        {
            installed.Delete(recursive: true);
        }
    }

    [UnixFact]
    public async Task Without_programs_it_says_what_to_install()
    {
        await using var folder = new TemporaryFolder();
        var refusal = await Assert.ThrowsAsync<StartupException>(() => StartAsync(folder.Path, programs: folder.Path));
        Assert.Contains("Install PostgreSQL", refusal.Message);
    }

    private static Task<PrivateServer> StartAsync(string directory, string? programs = null) =>
        Task.Run(() => PrivateServer.StartAsync(directory, programs, NullLogger.Instance, CancellationToken.None));

    private static Task<string?> QueryAsync(string connectionString, string sql) =>
        TestPostgres.QueryAsync<string>(connectionString, sql);
}
