using System.Text;

namespace NetAttack.Formats.Basics;

/// <summary>Encodings by name. Each throws on bytes that it cannot decode.</summary>
internal static class Encodings
{
    static Encodings() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Encoding Windows1252 => Find("windows-1252")!;

    public static Encoding? Find(string name)
    {
        name = name.Trim().ToLowerInvariant()
            .Replace("utf8", "utf-8")
            .Replace("utf16", "utf-16")
            .Replace("utf-8-sig", "utf-8")
            .Replace("latin-", "latin");
        var page = CodePageIn(name);
        try
        {
            return page > 0
                ? Encoding.GetEncoding(page, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
                : Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>The number in a name such as "cp1252", or else 0.</summary>
    private static int CodePageIn(string name) =>
        name.StartsWith("cp", StringComparison.Ordinal) && ushort.TryParse(name.AsSpan(2), out var page) ? page : 0;
}
