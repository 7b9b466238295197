namespace NetAttack.Api.Infrastructure.Settings;

/// <summary>An entry of an allow-list: `example.org`, `*.example.org` or `*`, with or without a port.</summary>
internal sealed record HostPattern(string Host, int? Port)
{
    public static HostPattern Parse(string setting, string text)
    {
        var parts = new HostString(text);
        var name = parts.Host.StartsWith("*.", StringComparison.Ordinal) ? parts.Host[2..] : parts.Host;
        var hasBadPort = parts.Port is null && parts.Host.Length < text.Length;
        return !hasBadPort && (name == "*" || Uri.CheckHostName(name) != UriHostNameType.Unknown)
            ? new HostPattern(parts.Host, parts.Port)
            : throw SettingsReader.Refuse(
                setting, $"a list of hosts such as *.example.org or 127.0.0.1:9000, not '{text}'");
    }

    public bool Matches(string host, int port) =>
        (Port is null || Port == port) && (Host.StartsWith('*')
            ? host.EndsWith(Host[1..], StringComparison.OrdinalIgnoreCase)
            : host.Equals(Host, StringComparison.OrdinalIgnoreCase));
}
