namespace NetAttack.Api.Infrastructure.Settings;

internal sealed class WebhookSettings
{
    private const string SecretPrefix = "whsec_";

    private readonly byte[][] sharedSecrets;
    private readonly Dictionary<string, byte[][]> ownersSecrets;

    public WebhookSettings(SettingsReader reader)
    {
        AllowedHosts =
            [.. reader.List("Webhooks:AllowedHosts").Select(host => HostPattern.Parse("Webhooks:AllowedHosts", host))];
        sharedSecrets = ReadSecrets(reader, "Webhooks:Secret");
        ownersSecrets = reader.Children("Webhooks:OwnerSecrets").Keys.ToDictionary(
            owner => owner, owner =>
                ReadSecrets(reader, $"Webhooks:OwnerSecrets:{owner}"), StringComparer.OrdinalIgnoreCase);
        MaxAttempts = reader.Count("Webhooks:MaxAttempts", most: 1000) ?? 20;
        RetryDelay = reader.Duration("Webhooks:RetryDelay", most: TimeSpan.FromHours(1)) ?? TimeSpan.FromSeconds(2);
        Timeout = reader.Duration("Webhooks:Timeout", most: TimeSpan.FromMinutes(5)) ?? TimeSpan.FromSeconds(15);
        if (AllowedHosts.Count > 0 && sharedSecrets.Length == 0)
        {
            throw SettingsReader.Refuse(
                "Webhooks:Secret", "set to sign webhooks, such as to whsec_$(openssl rand -base64 32)");
        }
    }

    public IReadOnlyList<HostPattern> AllowedHosts { get; }

    public int MaxAttempts { get; }

    /// <summary>The wait after the first failure. It doubles with each further one.</summary>
    public TimeSpan RetryDelay { get; }

    public TimeSpan Timeout { get; }

    /// <summary>More than one while a secret is being replaced.</summary>
    public byte[][] SecretsFor(string owner) =>
        ownersSecrets.GetValueOrDefault(owner) is { Length: > 0 } own ? own : sharedSecrets;

    private static byte[][] ReadSecrets(SettingsReader reader, string key) => [.. reader.List(key).Select(text =>
    {
        var encoded = text.StartsWith(SecretPrefix, StringComparison.Ordinal) ? text[SecretPrefix.Length..] : text;
        var secret = new byte[encoded.Length];
        return Convert.TryFromBase64String(encoded, secret, out var length) && length >= 16
            ? secret[..length]
            : throw SettingsReader.Refuse(key, $"{SecretPrefix} followed by at least 16 random bytes in base64");
    })];
}
