using System.Net.Sockets;
using Npgsql;

namespace NetAttack.Api.Storage.Database.Connecting;

/// <summary>One of the hosts that the connection string lists.</summary>
/// <param name="name">A host name, an address or the folder of a Unix socket.</param>
/// <param name="address">Where to connect, which differs from the name under libpq's `hostaddr`.</param>
internal sealed class DatabaseHost(string name, string address, int port, LibpqParameters parameters, TlsSettings tls)
{
    private const int TcpUserTimeoutOnLinux = 18;

    public bool IsUnixSocket => Path.IsPathRooted(address) || address.StartsWith('@');

    /// <summary>Gives a new builder each time, which the caller may adjust.</summary>
    public NpgsqlDataSourceBuilder CreateBuilder()
    {
        var source = new NpgsqlDataSourceBuilder(parameters.Options.ConnectionString);
        var options = source.ConnectionStringBuilder;
        options.Host = address;
        options.Port = port;

        // As in libpq, a Unix socket has neither TLS nor keepalives.
        if (IsUnixSocket)
        {
            options.SslMode = SslMode.Disable;
            options.SslNegotiation = SslNegotiation.Postgres;
        }
        else
        {
            tls.Configure(source, name);
        }
        if (IsUnixSocket || !options.TcpKeepAlive)
        {
            options.TcpKeepAlive = false;
            options.TcpKeepAliveTime = 0;
            options.TcpKeepAliveInterval = 0;
        }
        return source;
    }

    /// <summary>Applies the socket options that Npgsql has no keyword for.</summary>
    public void Configure(Socket socket)
    {
        if (IsUnixSocket) return;
        if (parameters.Number("keepalives_count") is > 0 and var count)
            socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveRetryCount, count);
        if (parameters.Number("tcp_user_timeout") is > 0 and var limitMs && OperatingSystem.IsLinux())
            socket.SetRawSocketOption((int)ProtocolType.Tcp, TcpUserTimeoutOnLinux, BitConverter.GetBytes(limitMs));
    }

    public override string ToString() => $"{address}:{port}";
}
