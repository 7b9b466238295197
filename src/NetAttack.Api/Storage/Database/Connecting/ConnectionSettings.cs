using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using NetAttack.Api.Infrastructure.Errors;
using Npgsql;

namespace NetAttack.Api.Storage.Database.Connecting;

/// <summary>
/// ConnectionStrings__Postgres, in Npgsql's form or as libpq's URL, completed from the environment and with the
/// service's defaults.
/// </summary>
internal sealed partial class ConnectionSettings
{
    private readonly LibpqParameters parameters;

    /// <param name="environment">Gives the value of an environment variable.</param>
    /// <param name="workers">Zero for a process that runs no jobs.</param>
    public ConnectionSettings(string connectionString, Func<string, string?> environment, int workers)
    {
        var url = ConnectionUrl.Parse(connectionString);
        parameters = new LibpqParameters(url is null ? ParseKeywords(connectionString) : []);
        foreach (var (name, value) in url ?? []) parameters.SetFromUrl(name, value);
        parameters.SetFromEnvironment(environment, onlySecurity: url is null);

        LeavesPreparingToUs = !parameters.Has("Max Auto Prepare");
        AddDefaults(workers);
        RequireScramForChannelBinding();
        SpareConnections = CountSpareConnections(workers);
        Hosts = ListHosts(new TlsSettings(parameters, url is null ? null : UserFolder(environment)));
    }

    /// <summary>What all the hosts share.</summary>
    public NpgsqlConnectionStringBuilder Options => parameters.Options;

    public IReadOnlyList<DatabaseHost> Hosts { get; }

    public bool LeavesPreparingToUs { get; }

    /// <summary>How far the pool's size is above the least with which the process can work.</summary>
    public int SpareConnections { get; }

    public static bool IsBadValue(Exception error) =>
        error is ArgumentException or FormatException or KeyNotFoundException or OverflowException;

    private static NpgsqlConnectionStringBuilder ParseKeywords(string connectionString)
    {
        try
        {
            var options = new NpgsqlConnectionStringBuilder(connectionString);
            if (!string.IsNullOrEmpty(options.Host)) return options;
        }
        catch (Exception error) when (IsBadValue(error))
        {
            // Npgsql's message may quote the password.
        }
        throw new StartupException(
            "ConnectionStrings__Postgres must have the form "
            + "Host=HOST;Port=5432;Database=NAME;Username=USER;Password=PASSWORD, "
            + "or postgres://USER:PASSWORD@HOST:5432/NAME with / in a password written as %2F.");
    }

    private static string UserFolder(Func<string, string?> environment) => OperatingSystem.IsWindows()
        ? Path.Combine(environment("APPDATA") ?? "", "postgresql")
        : Path.Combine(environment("HOME") ?? "/", ".postgresql");

    // libpq's default is compiled in. Linux distributions use the first of these folders, and other builds the second.
    private static string DefaultHost()
    {
        if (OperatingSystem.IsWindows()) return "localhost";
        return Directory.Exists("/var/run/postgresql") ? "/var/run/postgresql" : "/tmp";
    }

    private void AddDefaults(int workers)
    {
        // Npgsql's own default is 100, which is all that a stock server allows. Four of these pools fit in that.
        Default("Maximum Pool Size", Math.Max(Math.Max(20, 12 + (2 * workers)), Options.MinPoolSize));
        Default("Application Name", parameters["fallback_application_name"] ?? "NetAttack");
        Default("Client Encoding", "UTF8");
        Default("TCP Keepalive", true);
        // The system's default is two hours, for which a long statement would wait on a server that has vanished.
        if (Options.TcpKeepAliveTime <= 0) Options.TcpKeepAliveTime = 30;
        Default("TCP Keepalive Interval", 5);
        // Looking for Kerberos prints an error where its library is not installed.
        Default("GSS Encryption Mode", GssEncryptionMode.Disable);
        Default("SSL Negotiation", SslNegotiation.Postgres);
        // No session holds state that must go, and a pooler in transaction mode cannot pass a reset to the right one.
        Default("No Reset On Close", true);

        if (Options.TargetSessionAttributes is "standby" or "prefer-standby" or "read-only")
        {
            throw new StartupException(
                "The service writes, so Target Session Attributes must be read-write or primary, or left out.");
        }
        // DatabasePool chooses the host, and gives Npgsql one at a time.
        Options.Remove("Target Session Attributes");
        // A job's row and its Hangfire entry share one ambient transaction.
        Options.Enlist = true;
        Options.Multiplexing = false;

        void Default(string keyword, object value)
        {
            if (!parameters.Has(keyword)) Options[keyword] = value;
        }
    }

    // Npgsql checks channel binding only within SCRAM, so a server could avoid it by asking for a plain password.
    private void RequireScramForChannelBinding()
    {
        if (Options.ChannelBinding != ChannelBinding.Require) return;
        var methods = (Options.RequireAuth ?? "").Split(',', StringSplitOptions.TrimEntries);
        var allowsScram = methods is [""] || methods.Contains("ScramSHA256")
            || (methods[0].StartsWith('!') && !methods.Contains("!ScramSHA256"));
        if (!allowsScram)
            throw new StartupException("channel_binding=require needs SCRAM, which require_auth forbids.");
        Options.RequireAuth = "ScramSHA256";
    }

    // Each running job's heartbeat holds a connection, and so does the listener. All else can share one.
    private int CountSpareConnections(int workers)
    {
        var least = (workers == 0 ? 0 : workers + 1) + 2;
        if (!Options.Pooling) return int.MaxValue;
        if (Options.MaxPoolSize >= least) return Options.MaxPoolSize - least;
        throw new StartupException(
            $"Maximum Pool Size is {Options.MaxPoolSize}, and this process needs at least {least}. "
            + (workers == 0 ? "Raise it." : $"Raise it, or lower NetAttack__Workers from {workers}."));
    }

    private List<DatabaseHost> ListHosts(TlsSettings tls)
    {
        var names = List(parameters["host"] ?? Options.Host);
        var addresses = List(parameters["hostaddr"]);
        var ports = List(parameters["port"]);
        var count = Math.Max(1, Math.Max(names.Length, addresses.Length));
        if (names.Length > 0 && addresses.Length > 0 && names.Length != addresses.Length)
            throw new StartupException($"There are {names.Length} hosts and {addresses.Length} values of hostaddr.");
        if (ports.Length > 1 && ports.Length != count)
            throw new StartupException($"There are {count} hosts and {ports.Length} ports. Give one, or one each.");

        return [.. Enumerable.Range(0, count).Select(index => CreateHost(
            names.ElementAtOrDefault(index) ?? "",
            addresses.ElementAtOrDefault(index) ?? "",
            ports.ElementAtOrDefault(ports.Length == 1 ? 0 : index) ?? "",
            tls))];

        static string[] List(string? text) => text?.Split(',', StringSplitOptions.TrimEntries) ?? [];
    }

    private DatabaseHost CreateHost(string name, string address, string portText, TlsSettings tls)
    {
        // Npgsql's form gives each host its port after a colon.
        if (HostAndPort().Match(name) is { Success: true } both)
        {
            name = both.Groups["host"].Value;
            portText = both.Groups["port"].Value;
        }
        var port = Options.Port;
        var isNumber = portText == "" || int.TryParse(portText, CultureInfo.InvariantCulture, out port);
        if (!isNumber || port is < 1 or > IPEndPoint.MaxPort)
            throw new StartupException("A port of the PostgreSQL database is not a number from 1 to 65535.");
        if (address != "" && !IPAddress.TryParse(address, out _))
            throw new StartupException("hostaddr must be a numeric IP address.");
        if (name == "" && address != "" && tls.Mode == SslMode.VerifyFull)
            throw new StartupException("sslmode=verify-full needs a host name to verify. Give host beside hostaddr.");

        if (name == "") name = address == "" ? DefaultHost() : address;
        return new DatabaseHost(name, address == "" ? name : address, port, parameters, tls);
    }

    [GeneratedRegex(@"^(?:\[(?<host>[^\]]+)\]|(?<host>[^:]+)):(?<port>[0-9]+)$")]
    private static partial Regex HostAndPort();
}
