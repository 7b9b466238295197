using NetAttack.Api.Infrastructure.Errors;

namespace NetAttack.Api.Infrastructure.Settings;

/// <summary>Who may use the service, and from where.</summary>
internal sealed class AccessSettings
{
    private readonly List<(string Owner, SecretKey Key)> apiKeys = [];

    public AccessSettings(SettingsReader reader)
    {
        if (reader.Text("ApiKeys") is not null)
            throw new StartupException("NetAttack__ApiKeys needs an owner: NetAttack__ApiKeys__<owner>.");
        AdminKey = reader.Text("AdminKey") is { } admin ? ReadKey("AdminKey", admin) : null;
        foreach (var (owner, text) in reader.Children("ApiKeys"))
        {
            var key = ReadKey($"ApiKeys:{owner}", text);
            if (OwnerOf(key) is not null)
            {
                throw SettingsReader.Refuse($"ApiKeys:{owner}", "different from every other owner's key");
            }
            // Settings' names ignore case, so data must not be lost to an owner who is respelt.
            apiKeys.Add((owner.ToLowerInvariant(), key));
        }
        AllowAnonymous = reader.Flag("AllowAnonymous");
        AllowedHosts = [.. reader.List("AllowedHosts").Select(host => HostPattern.Parse("AllowedHosts", host))];
        CorsOrigins = [.. reader.List("CorsOrigins").Select(ReadOrigin)];
    }

    public bool HasApiKeys => apiKeys.Count > 0;

    public SecretKey? AdminKey { get; }

    /// <summary>The operator means to serve other machines without keys.</summary>
    public bool AllowAnonymous { get; }

    public IReadOnlyList<HostPattern> AllowedHosts { get; }

    public IReadOnlyList<string> CorsOrigins { get; }

    /// <summary>Compares with every key, so that the time does not tell which one matched.</summary>
    public string? OwnerOf(SecretKey? presented)
    {
        string? found = null;
        foreach (var (owner, key) in apiKeys)
            if (key.Matches(presented)) found = owner;
        return found;
    }

    public bool AllowsOrigin(string origin) =>
        CorsOrigins.Contains("*") || CorsOrigins.Contains(origin, StringComparer.OrdinalIgnoreCase);

    public void RequireKeysIfPublic(ListenAddresses addresses, bool servesApi)
    {
        if (addresses.Public is not { } address || HasApiKeys || AllowAnonymous || (!servesApi && AdminKey is not null))
        {
            return;
        }
        throw new StartupException(
            $"Refusing to listen on {address} without API keys. Set NetAttack__ApiKeys__<owner>, " +
            "or NetAttack__AllowAnonymous=true if anyone who can reach that address may use the service.");
    }

    // An empty key is refused: a secret that failed to arrive must not leave the service open.
    private static SecretKey ReadKey(string name, string? text) =>
        text is not null && text.All(letter => letter is >= ' ' and <= '~')
            ? new SecretKey(text)
            : throw SettingsReader.Refuse(name, "a key of one or more printable ASCII characters");

    private static string ReadOrigin(string text)
    {
        if (text == "*") return text;
        return Uri.TryCreate(text, UriKind.Absolute, out var url)
            && url is { Scheme: "http" or "https", PathAndQuery: "/" }
            ? url.GetLeftPart(UriPartial.Authority)
            : throw SettingsReader.Refuse(
                "CorsOrigins", $"a list of origins such as https://app.example.org, not '{text}'");
    }
}
