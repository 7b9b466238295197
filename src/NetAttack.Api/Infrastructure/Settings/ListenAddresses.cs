using System.Net;
using System.Net.Sockets;
using NetAttack.Api.Infrastructure.Errors;

namespace NetAttack.Api.Infrastructure.Settings;

/// <summary>Where Kestrel is going to listen, known before anything has started.</summary>
internal sealed class ListenAddresses
{
    public const string Default = "http://127.0.0.1:5080";

    private readonly BindingAddress[] addresses;

    /// <summary>Puts the default into the configuration if that names no address.</summary>
    public ListenAddresses(IConfiguration configuration)
    {
        // As in Kestrel, its own endpoints take the place of `urls`.
        string[] urls =
            [.. configuration.GetSection("Kestrel:Endpoints").GetChildren().Select(point => point["Url"] ?? "")];
        if (urls.Length == 0)
        {
            urls = (configuration[WebHostDefaults.ServerUrlsKey] ?? "")
                .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            if (urls.Length == 0) urls = [Default];
            configuration[WebHostDefaults.ServerUrlsKey] = string.Join(';', urls);
        }
        addresses = [.. urls.Select(Parse)];
    }

    /// <summary>An address that other machines can reach, if there is one.</summary>
    public BindingAddress? Public =>
        addresses.FirstOrDefault(address => !address.IsUnixPipe && !IsLoopback(address.Host));

    public IEnumerable<string> Hosts =>
        addresses.Select(address => address.Host).Where(host => host is not ("*" or "+"));

    public static bool IsLoopback(string host) =>
        IPAddress.TryParse(host, out var address) ? IPAddress.IsLoopback(address) : IsLocalhost(host);

    /// <summary>
    /// Kestrel binds last. Trying first saves starting a database and taking jobs only to stop again.
    /// </summary>
    public void RequireFree()
    {
        foreach (var address in addresses.Where(address => !address.IsUnixPipe))
        {
            var ip = IPAddress.TryParse(address.Host, out var given) ? given
                : IsLocalhost(address.Host) ? IPAddress.Loopback : IPAddress.Any;
            try
            {
                using var socket = new Socket(ip.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
                socket.Bind(new IPEndPoint(ip, address.Port));
            }
            catch (SocketException error)
            {
                var isTaken = error.SocketErrorCode == SocketError.AddressAlreadyInUse;
                var cause = isTaken ? $"port {address.Port} is already in use" : error.Message;
                throw new StartupException($"Cannot listen on {address}: {cause}. Choose another address with --urls.");
            }
        }
    }

    private static bool IsLocalhost(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
            || host.EndsWith(".localhost", StringComparison.OrdinalIgnoreCase);

    private static BindingAddress Parse(string url)
    {
        try
        {
            var address = BindingAddress.Parse(url);
            // Kestrel takes a host that it cannot read, such as "127.0.0.1:80x", to mean every interface.
            var readable = address.IsUnixPipe || address.Host is "*" or "+"
                || Uri.CheckHostName(address.Host) != UriHostNameType.Unknown;
            if (readable
                && address is { Scheme: "http" or "https", PathBase: "", Port: >= 0 and <= IPEndPoint.MaxPort })
            {
                return address;
            }
        }
        catch (FormatException)
        {
            // Refused below, with the other malformed addresses.
        }
        throw new StartupException(
            $"Cannot listen on '{url}': --urls and ASPNETCORE_URLS take addresses such as {Default}.");
    }
}
