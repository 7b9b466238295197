using NetAttack.Api.Infrastructure.Errors;
using Npgsql;

namespace NetAttack.Api.Infrastructure.PrivatePostgres;

/// <summary>
/// This service's use of the PostgreSQL in a data directory. The first service to come creates and starts the server,
/// or adopts the one that a killed service left. Later ones share it, any of them restarts it if it dies, and the last
/// to leave stops it.
/// </summary>
internal sealed partial class PrivateServer : IAsyncDisposable
{
    private static readonly TimeSpan WatchInterval = TimeSpan.FromSeconds(2);

    private readonly ClusterFolder cluster;
    private readonly ServerControl control;
    private readonly FileStream membership;
    private readonly ILogger log;
    private readonly CancellationTokenSource leaving = new();
    private readonly Task watching;

    private PrivateServer(ClusterFolder cluster, ServerControl control, string connectionString, ILogger log)
    {
        this.cluster = cluster;
        this.control = control;
        this.log = log;
        ConnectionString = connectionString;
        membership = FileLock.Shared(cluster.UsersLock);
        watching = WatchAsync(leaving.Token);
    }

    public string ConnectionString { get; }

    /// <param name="dataDirectory">Null for the user's local application data.</param>
    /// <param name="programsFolder">Null to find PostgreSQL's programs.</param>
    public static async Task<PrivateServer> StartAsync(
        string? dataDirectory, string? programsFolder, ILogger log, CancellationToken cancellation)
    {
        dataDirectory ??= Folders.ApplicationData
            ?? throw new StartupException("This user has no home. Set NetAttack__DataDirectory.");
        try
        {
            return await JoinAsync(
                new ClusterFolder(Path.GetFullPath(dataDirectory)), programsFolder, log, cancellation);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new StartupException(
                $"Cannot use the data directory {dataDirectory} (NetAttack__DataDirectory): {error.Message}");
        }
    }

    public async ValueTask DisposeAsync()
    {
        await leaving.CancelAsync();
        await watching.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        leaving.Dispose();
        await membership.DisposeAsync();
        try
        {
            using var turn = await FileLock.ExclusiveAsync(cluster.ControlLock, CancellationToken.None);
            if (!FileLock.IsHeld(cluster.UsersLock)) await control.StopAsync();
        }
        catch (Exception error) when (error is StartupException or IOException)
        {
            LogFailure(log, "stop", error.Message);
        }
    }

    private static async Task<PrivateServer> JoinAsync(
        ClusterFolder cluster, string? programsFolder, ILogger log, CancellationToken cancellation)
    {
        using var turn = await TakeTurnToJoinAsync(cluster, cancellation);
        var major = cluster.ReadMajor();
        var account = await ServerAccount.ChooseAsync(cluster.Data);
        var programs = await PostgresPrograms.FindAsync(programsFolder, cluster, major, account, cancellation);
        if (major is null) await ClusterCreator.CreateAsync(cluster, programs);

        var password = (await File.ReadAllTextAsync(cluster.PasswordFile, cancellation)).Trim();
        var control = new ServerControl(cluster, programs);
        var connection = new NpgsqlConnectionStringBuilder
        {
            Host = "127.0.0.1",
            Port = await control.EnsureRunningAsync(keepPort: FileLock.IsHeld(cluster.UsersLock), cancellation),
            Database = "postgres",
            Username = ClusterCreator.UserName,
            Password = password,
            SslMode = SslMode.Disable,
            // SCRAM authenticates the server too, in case another user's program takes the port while ours is down.
            RequireAuth = "ScramSHA256",
        };
        LogRunning(log, programs.Major, connection.Port, cluster.DataDirectory, programs.Folder);
        return new PrivateServer(cluster, control, connection.ConnectionString, log);
    }

    /// <summary>
    /// A server in another container cannot be seen from here, and a second one on its files would destroy them.
    /// </summary>
    private static async Task<FileStream> TakeTurnToJoinAsync(ClusterFolder cluster, CancellationToken cancellation)
    {
        // A server that has merely died is restarted by its users within these rounds.
        for (var round = 0; round < 5; round++)
        {
            var turn = await FileLock.ExclusiveAsync(cluster.ControlLock, cancellation);
            if (!FileLock.IsHeld(cluster.UsersLock) || Postmaster.Find(cluster.Data) is not null) return turn;
            await turn.DisposeAsync();
            await Task.Delay(WatchInterval, cancellation);
        }
        throw new StartupException(
            $"{cluster.DataDirectory} is in use by a service whose PostgreSQL cannot be reached from here. " +
            "Set another NetAttack__DataDirectory, or share a database through ConnectionStrings__Postgres.");
    }

    private async Task WatchAsync(CancellationToken cancellation)
    {
        using var timer = new PeriodicTimer(WatchInterval);
        while (await timer.WaitForNextTickAsync(cancellation))
        {
            try
            {
                if (Postmaster.Find(cluster.Data) is not null) continue;
                LogRestarting(log, cluster.Log);
                using var turn = await FileLock.ExclusiveAsync(cluster.ControlLock, cancellation);
                await control.EnsureRunningAsync(keepPort: true, cancellation);
            }
            catch (Exception error) when (error is StartupException or IOException or UnauthorizedAccessException)
            {
                LogFailure(log, "restart", error.Message);
            }
        }
    }

    [LoggerMessage(LogLevel.Information,
        "The private PostgreSQL {Major} runs on port {Port}, "
        + "with its data in {DataDirectory} and its programs in {Programs}")]
    private static partial void LogRunning(ILogger log, int major, int port, string dataDirectory, string programs);

    [LoggerMessage(LogLevel.Warning, "The private PostgreSQL has stopped, and is being started again; see {ServerLog}")]
    private static partial void LogRestarting(ILogger log, string serverLog);

    [LoggerMessage(LogLevel.Error, "Could not {Action} the private PostgreSQL: {Reason}")]
    private static partial void LogFailure(ILogger log, string action, string reason);
}
