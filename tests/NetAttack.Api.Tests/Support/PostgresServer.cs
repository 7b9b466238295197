using System.Diagnostics;
using System.Globalization;
using Dapper;
using NetAttack.Api.Infrastructure.PrivatePostgres;
using Npgsql;

namespace NetAttack.Api.Tests.Support;

/// <summary>A PostgreSQL of a test's own, which it may freeze, crash, replicate and promote. It needs Linux.</summary>
internal sealed class PostgresServer : IAsyncDisposable
{
    public const string Login = "Username=netattack;Database=postgres";

    // Small WAL segments and buffers make it quick to copy and to start. No test cuts the power.
    private const string Configuration = """
        fsync = off
        shared_buffers = 16MB
        min_wal_size = 2MB
        max_wal_size = 32MB
        wal_retrieve_retry_interval = 200ms
        log_checkpoints = off

        """;

    private readonly TemporaryFolder folder = new();
    private readonly Reaper folderReaper;
    private readonly SmallDisk? disk;
    private readonly NetworkNamespace? network;
    private PostgresPrograms programs = null!;
    private Process? postmaster;
    private Reaper? reaper;

    /// <param name="disk">Where to keep the data, in place of a temporary folder.</param>
    /// <param name="network">Where to listen, on every address. Without one it listens on loopback.</param>
    public PostgresServer(SmallDisk? disk = null, NetworkNamespace? network = null)
    {
        this.disk = disk;
        this.network = network;
        folderReaper = new Reaper("sleep 2; rm -rf \"$1\"", folder.Path);
    }

    public int Port { get; } = Ports.Free();

    /// <summary>Holds the server's Unix socket and its log.</summary>
    public string Folder => folder.Path;

    public string Data => Path.Combine(disk?.Path ?? Folder, "data");

    public string Address => $"127.0.0.1:{Port}";

    /// <summary>Through the Unix socket, which can be reached from any network namespace.</summary>
    public string AdminConnection => $"Host={Folder};Port={Port};{Login}";

    public bool HasExited => postmaster!.HasExited;

    public string Log => File.ReadAllText(Path.Combine(Folder, "log"));

    /// <param name="configuration">Lines for postgresql.conf.</param>
    /// <param name="hasSeparateWal">Keeps the write-ahead log off the small disk.</param>
    public async Task CreateAsync(string configuration = "", bool hasSeparateWal = false)
    {
        await PrepareAsync();
        string[] options = ["--username=netattack", "--auth=trust", "--no-locale", "--no-sync", "--wal-segsize=1"];
        string[] wal = hasSeparateWal ? [$"--waldir={Folder}/wal"] : [];
        var initdb = new Command(programs.PathOf("initdb"), [.. options, "--encoding=UTF8", .. wal])
        {
            Account = programs.Account,
            DataFolder = Data,
        };
        await initdb.RunAsync();
        await File.AppendAllTextAsync(Path.Combine(Data, "postgresql.conf"), $"{Configuration}{configuration}\n");
        await File.AppendAllTextAsync(Path.Combine(Data, "pg_hba.conf"), "host all all samenet trust\n");
        await StartAsync();
    }

    /// <summary>Replaces this server's data with a base backup, and waits until it streams from the primary.</summary>
    public async Task FollowAsync(PostgresServer primary)
    {
        await PrepareAsync();
        // The bundled PostgreSQL has no pg_basebackup, so this uses the low-level backup functions.
        await using (var backup = await TestPostgres.ConnectAsync(primary.AdminConnection))
        {
            await backup.ExecuteAsync("SELECT pg_backup_start('standby', fast => true)");
            // Files may vanish during the copy, which the replay of the log makes good.
            Shell.Run("""
                rm -rf "$2"; mkdir -m 700 "$2"
                tar -C "$1" --exclude=postmaster.pid --exclude='pg_wal/????????????????????????' -c . | tar -C "$2" -x
                """, primary.Data, Data);
            var label = await backup.ExecuteScalarAsync<string>("SELECT labelfile FROM pg_backup_stop(false)");
            await File.WriteAllTextAsync(Path.Combine(Data, "backup_label"), label);
        }
        await File.WriteAllTextAsync(Path.Combine(Data, "standby.signal"), "");
        await File.WriteAllTextAsync(
            Path.Combine(Data, "postgresql.auto.conf"),
            $"primary_conninfo = 'host={primary.Folder} port={primary.Port} user=netattack'\n");
        await ServerAccount.GiveAsync(programs.Account, Data);
        await StartAsync();
        await primary.ReplicatedAsync();
    }

    /// <summary>Waits until a standby has all that this server has written so far.</summary>
    public async Task ReplicatedAsync()
    {
        var written = await QueryAsync<string>("SELECT pg_current_wal_flush_lsn()::text");
        await Eventually.TrueAsync(() => QueryAsync<bool>(
            $"SELECT count(*) > 0 FROM pg_stat_replication WHERE state = 'streaming' AND flush_lsn >= '{written}'"));
    }

    public async Task PromoteAsync() => Assert.True(await QueryAsync<bool>("SELECT pg_promote(wait_seconds => 180)"));

    public Task<T?> QueryAsync<T>(string sql) => TestPostgres.QueryAsync<T>(AdminConnection, sql);

    /// <summary>Starts the server unless it runs, and waits until it takes connections.</summary>
    public Task StartAsync() => Eventually.TrueAsync(async () =>
    {
        if (postmaster is null || postmaster.HasExited) Launch();
        try
        {
            return await QueryAsync<bool>("SELECT true");
        }
        catch (NpgsqlException)
        {
            await Task.Delay(100);
            return false;
        }
    });

    /// <summary>
    /// SIGSTOP for each of its processes. The kernel still accepts connections, and nothing answers them.
    /// </summary>
    public void Freeze() => SignalAll(Signals.Stop);

    public void Thaw() => SignalAll(Signals.Continue);

    /// <summary>Ends it without a checkpoint, frozen or not. The next start has to recover.</summary>
    public async Task CrashAsync()
    {
        if (postmaster is null || postmaster.HasExited) return;
        SignalAll(Signals.Quit);
        Thaw();
        await postmaster.WaitForExitAsync().WaitAsync(Eventually.Patience);
    }

    public async ValueTask DisposeAsync()
    {
        await CrashAsync();
        reaper?.Dispose();
        postmaster?.Dispose();
        folderReaper.Dispose();
        await folder.DisposeAsync();
    }

    private static int? ParentOf(string processFolder)
    {
        try
        {
            // The parent is the second field after the program's name, which is in brackets.
            var status = File.ReadAllText(Path.Combine(processFolder, "stat"));
            return int.Parse(status[status.LastIndexOf(')')..].Split(' ')[2], CultureInfo.InvariantCulture);
        }
        catch (IOException)
        {
            return null;
        }
    }

    private async Task PrepareAsync()
    {
        if (programs is not null) return;
        var account = await ServerAccount.ChooseAsync(Data);
        programs = await PostgresPrograms.FindAsync(null, new ClusterFolder(Folder), null, account, default);
        await ServerAccount.GiveAsync(account, Folder);
        if (disk is not null) await ServerAccount.GiveAsync(account, disk.Path);
    }

    private void Launch()
    {
        reaper?.Dispose();
        postmaster?.Dispose();
        var script = "exec \"$0\" -D \"$1\" -k \"$2\" -p $3 -h \"$4\" >> \"$2/log\" 2>&1";
        var addresses = network is null ? "127.0.0.1" : "*";
        string[] arguments = [programs.PathOf("postgres"), Data, Folder, $"{Port}", addresses];
        var start = new ProcessStartInfo("sh", ["-c", script, .. arguments])
        {
            UserName = programs.Account,
            WorkingDirectory = "/",
        };
        postmaster = network is null ? Process.Start(start)! : network.Run(() => Process.Start(start)!);
        reaper = new Reaper("kill -QUIT $1; kill -CONT $1", $"{postmaster.Id}");
    }

    // The postmaster comes first, so that it starts no process meanwhile. Each child has a process group of its own.
    private void SignalAll(int signal)
    {
        if (postmaster!.HasExited) return;
        Signals.TrySend(postmaster.Id, signal);
        foreach (var process in Directory.EnumerateDirectories("/proc"))
        {
            if (int.TryParse(Path.GetFileName(process), out var id) && ParentOf(process) == postmaster.Id)
                Signals.TrySend(id, signal);
        }
    }
}
