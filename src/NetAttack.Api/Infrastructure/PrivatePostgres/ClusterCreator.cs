using System.Security.Cryptography;
using System.Text;

namespace NetAttack.Api.Infrastructure.PrivatePostgres;

/// <summary>
/// Runs initdb in a temporary folder and then renames it, so that an interrupted first start leaves no partial cluster.
/// </summary>
internal static class ClusterCreator
{
    public const string UserName = "netattack";

    private const string StagingPrefix = "creating-";

    // fsync, synchronous_commit and full_page_writes stay on: an accepted job survives a power cut.
    private const string Tuning = """

        # NetAttack
        max_connections = 300   # room for a dozen services' pools
        max_wal_size = 4GB      # a large graph is gigabytes written at once
        wal_buffers = 16MB
        jit = off
        log_checkpoints = off

        """;

    public static async Task CreateAsync(ClusterFolder cluster, PostgresPrograms programs)
    {
        foreach (var leftover in Directory.GetDirectories(cluster.Root, $"{StagingPrefix}*")) Folders.Discard(leftover);
        // A new name each time: the initdb of a service that was killed may still be writing to the last one.
        var staging = Folders.Create(
            Path.Combine(cluster.Root, $"{StagingPrefix}{Guid.NewGuid():N}"), Folders.OwnerOnly);
        try
        {
            WritePassword(cluster.PasswordFile);
            File.Copy(cluster.PasswordFile, Path.Combine(staging, "password"));
            await ServerAccount.GiveAsync(programs.Account, staging);
            using var inherited = new InheritedFolder(staging);
            string[] options =
            [
                $"--username={UserName}",
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--no-locale",
                $"--pwfile={Path.Combine(inherited.Path, "password")}",
            ];
            var initdb = new Command(programs.PathOf("initdb"), options)
            {
                Account = programs.Account,
                DataFolder = Path.Combine(inherited.Path, "data"),
            };
            await initdb.RunAsync();

            var data = Path.Combine(staging, "data");
            await File.AppendAllTextAsync(Path.Combine(data, "postgresql.conf"), Tuning);
            if (Directory.Exists(cluster.Data)) Directory.Delete(cluster.Data, recursive: false);
            Directory.Move(data, cluster.Data);
        }
        finally
        {
            Folders.Discard(staging);
        }
    }

    private static void WritePassword(string path)
    {
        using var file = File.Create(path);
        Folders.SetMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        file.Write(Encoding.ASCII.GetBytes(RandomNumberGenerator.GetHexString(48, lowercase: true)));
        file.Flush(flushToDisk: true);
    }
}
