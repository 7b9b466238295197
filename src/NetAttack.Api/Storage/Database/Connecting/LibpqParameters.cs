using System.Globalization;
using NetAttack.Api.Infrastructure.Errors;
using Npgsql;

namespace NetAttack.Api.Storage.Database.Connecting;

/// <summary>
/// libpq's connection parameters and environment variables, as of PostgreSQL 18. Each one is given to Npgsql, or kept
/// for our own code to apply, or refused. None that bears on security is ever ignored.
/// </summary>
internal sealed class LibpqParameters(NpgsqlConnectionStringBuilder options)
{
    private static readonly Dictionary<string, Rule> Rules = new Rule[]
    {
        new("user", "PGUSER") { Keyword = "Username" },
        new("password", "PGPASSWORD") { Keyword = "Password" },
        new("passfile", "PGPASSFILE") { Keyword = "Passfile" },
        new("dbname", "PGDATABASE") { Keyword = "Database" },
        new("options", "PGOPTIONS") { Keyword = "Options" },
        new("application_name", "PGAPPNAME") { Keyword = "Application Name" },
        new("connect_timeout", "PGCONNECT_TIMEOUT") { Keyword = "Timeout", Translate = TimeoutSeconds },
        new("target_session_attrs", "PGTARGETSESSIONATTRS") { Keyword = "Target Session Attributes" },
        new("krbsrvname", "PGKRBSRVNAME") { Keyword = "Kerberos Service Name" },
        new("keepalives") { Keyword = "TCP Keepalive", Translate = value => $"{Whole(value) != 0}" },
        new("keepalives_idle") { Keyword = "TCP Keepalive Time" },
        new("keepalives_interval") { Keyword = "TCP Keepalive Interval" },
        new("sslpassword") { Keyword = "SSL Password" },
        new("sslcert", "PGSSLCERT") { Keyword = "SSL Certificate" },
        new("sslkey", "PGSSLKEY") { Keyword = "SSL Key" },
        Security("sslmode", "PGSSLMODE") with { Keyword = "SSL Mode", Translate = value => value.Replace("-", "") },
        Security("sslrootcert", "PGSSLROOTCERT") with { Keyword = "Root Certificate" },
        Security("sslnegotiation", "PGSSLNEGOTIATION") with { Keyword = "SSL Negotiation" },
        Security("channel_binding", "PGCHANNELBINDING") with { Keyword = "Channel Binding" },
        Security("gssencmode", "PGGSSENCMODE") with { Keyword = "GSS Encryption Mode" },
        Security("require_auth", "PGREQUIREAUTH") with { Keyword = "Require Auth", Translate = AuthenticationMethods },

        // Applied by ConnectionSettings, TlsSettings and DatabaseHost.
        new("host", "PGHOST"),
        new("hostaddr", "PGHOSTADDR"),
        new("port", "PGPORT"),
        new("fallback_application_name"),
        new("keepalives_count") { Translate = value => $"{Whole(value)}" },
        new("tcp_user_timeout") { Translate = value => $"{Whole(value)}" },
        new("ssl") { Supported = ["true"] },
        Security("requiressl", "PGREQUIRESSL") with { Supported = ["0", "1"] },
        Security("sslcertmode", "PGSSLCERTMODE") with { Supported = ["", "allow", "disable"] },
        Security("ssl_min_protocol_version", "PGSSLMINPROTOCOLVERSION") with
        {
            Supported = ["", "TLSv1", "TLSv1.1", "TLSv1.2", "TLSv1.3"],
        },
        Security("ssl_max_protocol_version", "PGSSLMAXPROTOCOLVERSION") with { Supported = ["", "TLSv1.2", "TLSv1.3"] },

        // These change nothing here. The service speaks UTF-8 and protocol 3.0, and uses only the primary.
        new("client_encoding"),
        new("sslcompression"),
        new("gsslib"),
        new("load_balance_hosts"),
        new("max_protocol_version"),

        // Npgsql cannot do these, so only the value that turns each one off is accepted.
        Security("sslcrl", "PGSSLCRL") with { Supported = [""] },
        Security("sslcrldir", "PGSSLCRLDIR") with { Supported = [""] },
        Security("requirepeer", "PGREQUIREPEER") with { Supported = [""] },
        new("service", "PGSERVICE") { Supported = [""] },
        new("sslsni", "PGSSLSNI") { Supported = ["", "1"] },
        new("gssdelegation", "PGGSSDELEGATION") { Supported = ["", "0"] },
        new("min_protocol_version", "PGMINPROTOCOLVERSION") { Supported = ["", "3.0"] },
        new("replication") { Supported = ["", "0", "false", "off", "no"] },
    }.ToDictionary(rule => rule.Name, StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, string> kept = [];

    /// <summary>The parameters that Npgsql has a keyword for.</summary>
    public NpgsqlConnectionStringBuilder Options => options;

    /// <summary>One of the other parameters, or null if it is absent or empty.</summary>
    public string? this[string name] => kept.GetValueOrDefault(name) is { Length: > 0 } value ? value : null;

    /// <summary>
    /// Whether the keyword was given. Npgsql's own ContainsKey is true for every keyword that it knows.
    /// </summary>
    public bool Has(string keyword) => options.Keys.Any(key => key == keyword);

    public int? Number(string name) => this[name] is { } value ? Whole(value) : null;

    /// <summary>A name that libpq does not have may be one of Npgsql's keywords, with underscores for spaces.</summary>
    public void SetFromUrl(string name, string value)
    {
        // Not quoted unless it looks like a name, since an unescaped ? in a password starts the query too.
        var which = name.All(letter => char.IsAsciiLetterLower(letter) || letter == '_') ? $"'{name}'" : "a parameter";
        var rule = Rules.GetValueOrDefault(name) ?? new Rule(name) { Keyword = name.Replace('_', ' ') };
        if (TrySet(rule, value)) return;
        throw new StartupException(
            $"The URL in ConnectionStrings__Postgres has {which} that is unknown, has a bad value or is not supported. "
            + "In a password, write ? as %3F and / as %2F.");
    }

    /// <summary>Fills in what the connection string left out.</summary>
    public void SetFromEnvironment(Func<string, string?> environment, bool onlySecurity)
    {
        foreach (var rule in Rules.Values.Where(rule => rule.IsSecurity || !onlySecurity))
        {
            var isGiven = rule.Keyword is null ? kept.ContainsKey(rule.Name) : Has(rule.Keyword);
            if (isGiven || rule.Variable is null || environment(rule.Variable) is not { Length: > 0 } value) continue;
            if (TrySet(rule, value)) continue;
            throw new StartupException(
                $"The environment variable {rule.Variable} has a value that is bad or that the service cannot follow. "
                + "Change it or unset it.");
        }
    }

    private static Rule Security(string name, string variable) => new(name, variable) { IsSecurity = true };

    private static int Whole(string value) => int.Parse(value, CultureInfo.InvariantCulture);

    // To libpq, zero or less means no limit. Npgsql takes at most 1,024 seconds.
    private static string TimeoutSeconds(string value) => $"{Math.Clamp(Whole(value), 0, 1024)}";

    private static string AuthenticationMethods(string value) => value
        .Replace("scram-sha-256", "ScramSHA256").Replace("password", "Password").Replace("md5", "MD5")
        .Replace("gss", "GSS").Replace("sspi", "SSPI").Replace("none", "None");

    private bool TrySet(Rule rule, string value)
    {
        if (rule.Supported?.Contains(value, StringComparer.OrdinalIgnoreCase) == false) return false;
        try
        {
            if (rule.Keyword is null) kept[rule.Name] = rule.Translate(value);
            else options[rule.Keyword] = rule.Translate(value);
            return true;
        }
        catch (Exception error) when (ConnectionSettings.IsBadValue(error))
        {
            return false;
        }
    }

    private sealed record Rule(string Name, string? Variable = null)
    {
        /// <summary>Npgsql's name for it.</summary>
        public string? Keyword { get; init; }

        public Func<string, string> Translate { get; init; } = value => value;

        /// <summary>The values that the service can follow. Null means any.</summary>
        public string[]? Supported { get; init; }

        /// <summary>Its variable applies to a connection string in Npgsql's form too, and not only to a URL.</summary>
        public bool IsSecurity { get; init; }
    }
}
