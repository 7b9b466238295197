using System.Globalization;
using System.Text.RegularExpressions;
using NetAttack.Api.Infrastructure.Errors;

namespace NetAttack.Api.Infrastructure.Settings;

/// <summary>
/// Reads the values under `NetAttack`. An empty value is one that is not set; a bad one is refused by name.
/// </summary>
internal sealed partial class SettingsReader(IConfiguration configuration)
{
    private static readonly TimeSpan LongestDuration = TimeSpan.FromDays(36_500);

    private readonly IConfigurationSection root = configuration.GetSection("NetAttack");
    private readonly HashSet<string> read = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The settings that were given and that nothing has asked for: most likely misspelt.</summary>
    public IEnumerable<string> Unread => root.AsEnumerable(makePathsRelative: true)
        .Where(setting => !string.IsNullOrEmpty(setting.Value) && !read.Contains(setting.Key))
        .Select(setting => VariableName(setting.Key));

    public static StartupException Refuse(string key, string rule) => new($"{VariableName(key)} must be {rule}.");

    public string? Text(string key)
    {
        read.Add(key);
        return string.IsNullOrWhiteSpace(root[key]) ? null : root[key]!.Trim();
    }

    /// <summary>The values of `key__name`, by name.</summary>
    public Dictionary<string, string?> Children(string key) =>
        root.GetSection(key).GetChildren().ToDictionary(child => child.Key, child => Text($"{key}:{child.Key}"));

    /// <summary>A list, written with commas or as `key__0`, `key__1` and so on.</summary>
    public string[] List(string key) =>
    [
        .. Children(key).Values.Prepend(Text(key)).OfType<string>()
            .SelectMany(text => text.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries)),
    ];

    public bool Flag(string key) =>
        Parse<bool>(key, "true or false", text => bool.TryParse(text, out var flag) ? flag : null) ?? false;

    public T? Choice<T>(string key) where T : struct, Enum =>
        Parse<T>(key, $"one of {string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant()}", text =>
            Enum.GetNames<T>().Contains(text, StringComparer.OrdinalIgnoreCase)
                ? Enum.Parse<T>(text, ignoreCase: true)
                : null);

    public int? Count(string key, int most = int.MaxValue) =>
        Parse<int>(key, $"a whole number from 1 to {most}", text =>
            int.TryParse(text, CultureInfo.InvariantCulture, out var count) && count >= 1 && count <= most
                ? count
                : null);

    public long? Bytes(string key) => Parse(key, "a size such as 1048576, 500MB or 2GiB", ParseBytes);

    public TimeSpan? Duration(string key, TimeSpan? least = null, TimeSpan? most = null)
    {
        var duration = Parse(key, "a duration such as 90s, 15m, 12h, 30d or 1.12:00:00", ParseDuration);
        if (duration < least) throw Refuse(key, $"at least {least}");
        if (duration > most) throw Refuse(key, $"at most {most}");
        return duration;
    }

    private static string VariableName(string key) => $"NetAttack__{key.Replace(":", "__", StringComparison.Ordinal)}";

    private T? Parse<T>(string key, string rule, Func<string, T?> parse) where T : struct =>
        Text(key) is { } text ? parse(text) ?? throw Refuse(key, $"{rule}, not '{text}'") : null;

    private static long? ParseBytes(string text)
    {
        if (SizePattern().Match(text) is not { Success: true } size) return null;
        var prefix = size.Groups["prefix"];
        var power = prefix.Success ? "KMGT".IndexOf(prefix.Value, StringComparison.OrdinalIgnoreCase) + 1 : 0;
        var bytes = Number(size, "amount") * Math.Pow(size.Groups["binary"].Success ? 1024 : 1000, power);
        return bytes is >= 1 and < long.MaxValue / 16 ? (long)bytes : null;
    }

    // Not TimeSpan.Parse, which reads both "48" and "48:00:00" as 48 days.
    private static TimeSpan? ParseDuration(string text)
    {
        if (DurationPattern().Match(text) is not { Success: true } parts) return null;
        var seconds = ((Number(parts, "d") * 24 + Number(parts, "h")) * 60 + Number(parts, "m")) * 60
            + Number(parts, "s") + Number(parts, "ms") / 1000;
        return seconds > 0 && seconds <= LongestDuration.TotalSeconds ? TimeSpan.FromSeconds(seconds) : null;
    }

    private static double Number(Match match, string group) =>
        match.Groups[group].Success ? double.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex(@"^(?<amount>[0-9]+(\.[0-9]+)?) ?((?<prefix>[KMGT])(?<binary>i)?)?B?$", RegexOptions.IgnoreCase)]
    private static partial Regex SizePattern();

    [GeneratedRegex(@"^(((?<d>[0-9]+)\.)?(?<h>[0-9]+):(?<m>[0-9]{2}):(?<s>[0-9]{2}(\.[0-9]+)?)" +
        @"|((?<d>[0-9]+)d)?((?<h>[0-9]+)h)?((?<m>[0-9]+)m)?((?<s>[0-9]+(\.[0-9]+)?)s)?((?<ms>[0-9]+)ms)?)$")]
    private static partial Regex DurationPattern();
}
