using NetAttack.Formats.Basics;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Json;

/// <summary>
/// Python writes NaN and Infinity bare, which is not JSON. In an attribute that nobody reads, that is no reason to
/// refuse.
/// </summary>
internal static class NonFiniteNumbers
{
    private const int LongestWord = 9;

    /// <summary>A copy of the text with those words in quotes.</summary>
    public static TextFile Quote(TextFile text, ReadContext context)
    {
        var spool = context.NewSpool();
        var window = new TextWindow(text);
        var inString = false;
        var at = 0;
        do
        {
            window.Slide(at);
            var bytes = window.Bytes;
            var end = window.ReachesEnd ? bytes.Length : bytes.Length - LongestWord;
            var copied = 0;
            for (at = 0; at < end; at++)
            {
                if (bytes[at] == '"') inString = !inString;
                else if (inString && bytes[at] == '\\' && at + 1 < bytes.Length) at++;
                if (inString || WordLength(bytes[at..]) is not (> 0 and var length)) continue;

                spool.Write(bytes[copied..at]);
                spool.Write([(byte)'"', .. bytes.Slice(at, length), (byte)'"']);
                copied = at + length;
                at = copied - 1;
            }
            spool.Write(bytes[copied..at]);
        }
        while (!window.ReachesEnd);
        return new TextFile(spool.Stream, 0, spool.Length, context.Cancellation);
    }

    private static int WordLength(ReadOnlySpan<byte> bytes)
    {
        if (bytes.StartsWith("NaN"u8)) return 3;
        if (bytes.StartsWith("Infinity"u8)) return 8;
        return bytes.StartsWith("-Infinity"u8) ? LongestWord : 0;
    }
}
