using System.Text;

namespace NetAttack.Core;

internal static class UserText
{
    /// <summary>A user's text for a message: short, and on one line.</summary>
    public static string Quote(string text) => $"'{Printable(text)}'";

    /// <summary>The same without the quotes. It holds no control character, so it is safe in a terminal.</summary>
    public static string Printable(string text)
    {
        const int longest = 200;
        var shown = text.EnumerateRunes().Take(longest)
            .Select(rune => Rune.IsControl(rune) ? $"\\u{rune.Value:x4}" : rune.ToString());
        return string.Concat(shown) + (text.Length > longest ? "…" : "");
    }
}
