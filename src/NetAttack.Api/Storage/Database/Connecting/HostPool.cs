using System.Net.Sockets;
using System.Reflection;
using Dapper;
using Npgsql;

namespace NetAttack.Api.Storage.Database.Connecting;

/// <summary>
/// Npgsql's pool for one host, with a way to break the connections that are waiting on a dead server.
/// </summary>
internal sealed class HostPool : IAsyncDisposable
{
    private const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;
    private const int MostPrepared = 128;

    /// <summary>
    /// A plan that was made while a table was nearly empty is kept as it fills, so it must use the indexes from the
    /// start. The planner's penalty for a scan that it cannot avoid would set off the JIT compiler.
    /// </summary>
    private const string PlanOnce = "-c plan_cache_mode=force_generic_plan -c enable_seqscan=off -c jit=off";

    // Npgsql has no public way to abort a connection that is in use: its cancellation needs the server to answer.
    // If an upgrade renames either member, no connection opens, so every test of the service shows it.
    private static readonly PropertyInfo Connector = typeof(NpgsqlConnection).GetProperty("Connector", Hidden)!;
    private static readonly FieldInfo ConnectorSocket = Connector.PropertyType.GetField("_socket", Hidden)!;

    private readonly DatabaseHost host;
    private readonly List<(Socket Socket, DateTime ServerStart)> sockets = [];

    public HostPool(DatabaseHost host, bool preparesStatements)
    {
        this.host = host;
        var source = host.CreateBuilder();
        if (preparesStatements)
        {
            // Planning one of our statements takes several times as long as running it.
            var options = source.ConnectionStringBuilder;
            options.MaxAutoPrepare = MostPrepared;
            // The operator's own options come last and win.
            options.Options = $"{PlanOnce} {options.Options ?? Environment.GetEnvironmentVariable("PGOPTIONS")}".Trim();
        }
        source.UsePhysicalConnectionInitializer(
            connection => Track(connection, connection.ExecuteScalar<DateTime>(HostMonitor.SelectServerStart)),
            async connection =>
                Track(connection, await connection.ExecuteScalarAsync<DateTime>(HostMonitor.SelectServerStart)));
        Source = source.Build();
    }

    public NpgsqlDataSource Source { get; }

    /// <summary>Breaks every connection to another server than this one. Their statements fail at once.</summary>
    public void AbortConnectionsExceptTo(DateTime serverStart)
    {
        List<Socket> stale;
        lock (sockets)
        {
            stale = [.. sockets.Where(open => open.ServerStart != serverStart).Select(open => open.Socket)];
            sockets.RemoveAll(open => open.ServerStart != serverStart);
        }
        if (stale.Count == 0) return;
        foreach (var socket in stale)
        {
            try
            {
                socket.Shutdown(SocketShutdown.Both);
            }
            catch (Exception error) when (error is SocketException or ObjectDisposedException)
            {
                // It was closed already.
            }
        }
        Source.Clear();
    }

    public ValueTask DisposeAsync() => Source.DisposeAsync();

    private void Track(NpgsqlConnection connection, DateTime serverStart)
    {
        var socket = (Socket)ConnectorSocket.GetValue(Connector.GetValue(connection))!;
        host.Configure(socket);
        lock (sockets)
        {
            sockets.RemoveAll(open => open.Socket.SafeHandle.IsClosed);
            sockets.Add((socket, serverStart));
        }
    }
}
