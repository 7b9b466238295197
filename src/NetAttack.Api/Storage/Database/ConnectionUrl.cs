using System.Globalization;
using System.Text.RegularExpressions;
using NetAttack.Api.Infrastructure.Errors;
using Npgsql;

namespace NetAttack.Api.Storage.Database;

/// <summary>Reads libpq's URL: postgres://user:password@host:port,host:port/database?name=value.</summary>
internal static partial class ConnectionUrl
{
    /// <summary>Npgsql's names, where they are not libpq's with spaces for underscores.</summary>
    private static readonly Dictionary<string, string> Names = new(StringComparer.OrdinalIgnoreCase)
    {
        ["user"] = "Username",
        ["dbname"] = "Database",
        ["connect_timeout"] = "Timeout",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
        ["gssencmode"] = "GSS Encryption Mode",
        ["target_session_attrs"] = "Target Session Attributes",
    };

    /// <summary>Null if the text is not such a URL.</summary>
    public static NpgsqlConnectionStringBuilder? Parse(string text)
    {
        if (Url().Match(text.Trim()) is not { Success: true } url) return null;
        var options = new NpgsqlConnectionStringBuilder();
        foreach (var key in (string[])["Host", "Username", "Password", "Database"])
        {
            if (url.Groups[key].Length > 0) options[key] = Uri.UnescapeDataString(url.Groups[key].Value);
        }
        if (OneHostAndPort().Match(options.Host ?? "") is { Success: true } one)
        {
            options.Host = one.Groups["host"].Value;
            options.Port = int.Parse(one.Groups["port"].Value, CultureInfo.InvariantCulture);
        }

        foreach (var pair in url.Groups["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            var parts = Array.ConvertAll(pair.Split('=', 2), Uri.UnescapeDataString);
            Set(options, parts[0], parts.ElementAtOrDefault(1) ?? "");
        }
        return options;
    }

    private static void Set(NpgsqlConnectionStringBuilder options, string name, string value)
    {
        try
        {
            // libpq's verify-full is Npgsql's VerifyFull.
            options[Names.GetValueOrDefault(name, name.Replace('_', ' '))] = name == "sslmode"
                ? value.Replace("-", "")
                : value;
        }
        catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException)
        {
            // Not quoted unless it looks like a name, since an unescaped ? in a password starts the query too.
            var which = name.All(letter => char.IsAsciiLetterLower(letter) || letter == '_')
                ? $"'{name}'"
                : "a parameter";
            throw new StartupException(
                $"The URL in ConnectionStrings__Postgres has {which} that is unknown or has a bad value. "
                + "In a password, write ? as %3F and / as %2F.");
        }
    }

    [GeneratedRegex(@"^postgres(?:ql)?://(?:(?<Username>[^:/]*?)(?::(?<Password>[^/]*))?@)?(?<Host>[^/?@]*)"
        + @"(?:/(?<Database>[^?@]*))?(?:\?(?<query>.*))?$", RegexOptions.IgnoreCase)]
    private static partial Regex Url();

    [GeneratedRegex(@"^(?:\[(?<host>[^\]]+)\]|(?<host>[^:,]+)):(?<port>[0-9]{1,5})$")]
    private static partial Regex OneHostAndPort();
}
