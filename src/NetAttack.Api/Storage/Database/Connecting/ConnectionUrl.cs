using System.Text.RegularExpressions;

namespace NetAttack.Api.Storage.Database.Connecting;

/// <summary>Splits libpq's connection URI, postgres://user:password@host:port,host:port/dbname?name=value.</summary>
internal static partial class ConnectionUrl
{
    /// <returns>Its parameters by name, or null if the text is not such a URL.</returns>
    public static Dictionary<string, string>? Parse(string text)
    {
        if (Url().Match(text.Trim()) is not { Success: true } url) return null;
        var parameters = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        var addresses = url.Groups["addresses"].Value.Split(',').Select(address => Address().Match(address)).ToList();
        if (addresses.Any(address => !address.Success)) return null;

        AddPart("host", string.Join(',', addresses.Select(address => address.Groups["host"].Value)));
        AddPart("port", string.Join(',', addresses.Select(address => address.Groups["port"].Value)));
        foreach (var name in (string[])["user", "password", "dbname"]) AddPart(name, url.Groups[name].Value);

        // The query comes last, so that it overrides the parts before it.
        foreach (var pair in url.Groups["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            var parts = Array.ConvertAll(pair.Split('=', 2), Uri.UnescapeDataString);
            parameters[parts[0]] = parts.ElementAtOrDefault(1) ?? "";
        }
        return parameters;

        void AddPart(string name, string value)
        {
            if (value.Trim(',').Length > 0) parameters[name] = Uri.UnescapeDataString(value);
        }
    }

    [GeneratedRegex(
        @"^postgres(?:ql)?://(?:(?<user>[^:/]*?)(?::(?<password>[^/]*))?@)?(?<addresses>[^/?@]*)"
            + @"(?:/(?<dbname>[^?@]*))?(?:\?(?<query>.*))?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Url();

    [GeneratedRegex(@"^(?:\[(?<host>[^\]]+)\]|(?<host>[^:\[\]]*))(?::(?<port>[0-9]*))?$")]
    private static partial Regex Address();
}
