using System.Text;
using System.Text.RegularExpressions;
using NetAttack.Core;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Text;

/// <summary>Finds a file's encoding from the whole of it, and gives its text as UTF-8.</summary>
internal static partial class TextDecoder
{
    private const byte DosEndOfFile = 0x1A;
    private const int FenceBytes = 32;

    private static readonly (byte[] Mark, string Encoding)[] Marks =
    [
        ([0xEF, 0xBB, 0xBF], "utf-8"), ([0xFF, 0xFE, 0, 0], "utf-32"), ([0, 0, 0xFE, 0xFF], "utf-32be"),
        ([0xFF, 0xFE], "utf-16"), ([0xFE, 0xFF], "utf-16be"),
    ];

    public static (TextFile Text, string Encoding) Decode(Stream stream, Encoding? stated, ReadContext context)
    {
        var raw = new TextFile(stream, 0, stream.Length, context.Cancellation);
        var head = raw.Bytes(0, 1024);
        var (mark, marked) = Array.Find(Marks, known => head.AsSpan().StartsWith(known.Mark));
        var encoding = mark is null ? stated ?? UnmarkedUtf16(head) : Encodings.Find(marked);
        var endMark = encoding is not (UnicodeEncoding or UTF32Encoding) && raw.Length > 0
            && raw.Bytes(raw.Length - 1, 1) is [DosEndOfFile];
        var text = new TextFile(stream, mark?.Length ?? 0, stream.Length - (endMark ? 1 : 0), context.Cancellation);

        if (encoding is null or UTF8Encoding)
        {
            var survey = ByteSurvey.Of(text);
            if (survey.FirstInvalid is not { } invalid) return (WithoutFence(text), "utf-8");
            if (encoding is not null) throw Undecodable("This is not UTF-8.", text.LineAt(invalid));
            encoding = Declared(text) ?? GuessLegacy(survey, text.LineAt(invalid), context);
        }
        return (WithoutFence(Transcode(text, encoding, context)), encoding.WebName);
    }

    /// <summary>
    /// Text copied from Markdown brings its code fence along. The first line's end stays, and so do the line numbers.
    /// </summary>
    private static TextFile WithoutFence(TextFile text)
    {
        if (!text.Head.StartsWith("```", StringComparison.Ordinal)) return text;
        var start = text.Bytes(0, FenceBytes).AsSpan().IndexOfAny("\r\n"u8);
        var tailStart = Math.Max(0, text.Length - FenceBytes);
        var tail = text.Bytes(tailStart, FenceBytes).AsSpan().TrimEnd(" \r\n"u8);
        return start >= 0 && tail.EndsWith("```"u8) && tailStart + tail.Length - 3 > start
            ? text.Slice(start, tailStart + tail.Length - 3) : text;
    }

    // Delimiters and line ends are ASCII, so in UTF-16 zeros fall mostly on every other byte.
    private static Encoding? UnmarkedUtf16(byte[] head)
    {
        var even = head.Where((value, at) => value == 0 && at % 2 == 0).Count();
        var odd = head.Count(value => value == 0) - even;
        if (Math.Max(even, odd) < Math.Max(2, head.Length / 16) || Math.Min(even, odd) * 4 > Math.Max(even, odd))
        {
            return null;
        }
        return Encodings.Find(odd > even ? "utf-16" : "utf-16be");
    }

    private static Encoding? Declared(TextFile text)
    {
        var declaration = XmlDeclaration().Match(text.Head);
        if (!declaration.Success) return null;
        var encoding = Encodings.Find(declaration.Groups[1].Value);
        return encoding is UTF8Encoding or UnicodeEncoding or UTF32Encoding ? null : encoding;
    }

    /// <summary>
    /// Windows-1252 if the bytes fit it. Otherwise UTF-8 with the rest replaced: see <see cref="UndecodedText"/>.
    /// </summary>
    private static Encoding GuessLegacy(ByteSurvey survey, long line, ReadContext context)
    {
        if (!survey.LooksWestern || survey.LooksMixed)
        {
            var finding = survey.LooksWestern
                ? "This is not UTF-8, though other parts of the file are."
                : "This is neither UTF-8 nor Western European text.";
            context.DecodingFault ??= Undecodable(finding, line);
            return Encoding.UTF8;
        }
        context.Warnings.Add(new Warning(
            "encoding_guessed",
            $"Line {line} is not UTF-8, so the text was read as Windows-1252. If names look wrong, set encoding."));
        return Encodings.Windows1252;
    }

    private static InputException Undecodable(string message, long line) => Faults.At(
        UndecodedText.Code,
        $"{message} Save the file as UTF-8, or set encoding (such as windows-1251, gbk or shift_jis).",
        line);

    private static TextFile Transcode(TextFile source, Encoding encoding, ReadContext context)
    {
        var spool = context.NewSpool();
        TextFile Written() => new(spool.Stream, 0, spool.Length, context.Cancellation);
        var decoder = encoding.GetDecoder();
        var encoder = Encoding.UTF8.GetEncoder();
        var input = source.NewBuffer();
        var characters = new char[encoding.GetMaxCharCount(input.Length)];
        var output = new byte[Encoding.UTF8.GetMaxByteCount(characters.Length)];
        for (var at = 0L; at < source.Length; at += input.Length)
        {
            var block = input.AsSpan(0, source.Read(at, input));
            try
            {
                var isLast = at + block.Length == source.Length;
                var decoded = characters.AsSpan(0, decoder.GetChars(block, characters, isLast));
                spool.Write(output.AsSpan(0, encoder.GetBytes(decoded, output, isLast)));
            }
            catch (DecoderFallbackException error)
            {
                var beforeFault = block[..Math.Clamp(error.Index, 0, block.Length)];
                var line = Written().LineAt(spool.Length) + beforeFault.Count((byte)'\n');
                throw Undecodable($"This is not {encoding.WebName}, or it is cut short.", line);
            }
        }
        var text = Written();
        _ = ByteSurvey.Of(text);
        return text;
    }

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)""")]
    private static partial Regex XmlDeclaration();
}
