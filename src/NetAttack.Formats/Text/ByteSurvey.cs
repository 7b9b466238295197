using System.Buffers;
using System.Text;
using System.Text.Unicode;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Text;

/// <summary>
/// What the bytes above ASCII say about a file's encoding. A file with a NUL is refused, since it is not text.
/// </summary>
internal sealed class ByteSurvey
{
    /// <summary>
    /// Western words seldom have this many accented letters in a row; other scripts nearly always do.
    /// </summary>
    private const int ForeignRun = 4;

    private static readonly SearchValues<byte> NotInWindows1252 = SearchValues.Create(0x81, 0x8D, 0x8F, 0x90, 0x9D);

    private long validSequences, invalidSequences;

    public long? FirstInvalid { get; private set; }

    public bool LooksWestern { get; private set; } = true;

    /// <summary>Legacy text forms a valid UTF-8 sequence only by rare chance.</summary>
    public bool LooksMixed => validSequences * 20 > invalidSequences;

    public static ByteSurvey Of(TextFile text)
    {
        var survey = new ByteSurvey();
        var buffer = text.NewBuffer();
        for (var at = 0L; at < text.Length;)
        {
            ReadOnlySpan<byte> block = buffer.AsSpan(0, text.Read(at, buffer));
            if (at + block.Length < text.Length) block = WithoutLastSequence(block);
            if (block.IndexOf((byte)0) is var nul and >= 0)
            {
                throw Faults.At(
                    "not_text",
                    "There is a NUL byte, so this is not a text file or a known archive.",
                    text.LineAt(at + nul));
            }

            if (Utf8.IsValid(block))
                survey.validSequences += Ascii.IsValid(block) ? 0 : block.Length - Encoding.UTF8.GetCharCount(block);
            else survey.Examine(block, at);
            at += block.Length;
        }
        return survey;
    }

    private static ReadOnlySpan<byte> WithoutLastSequence(ReadOnlySpan<byte> block) =>
        block[^3..].LastIndexOfAnyInRange((byte)0xC0, (byte)0xFF) is var lead and >= 0 ? block[..^(3 - lead)] : block;

    private void Examine(ReadOnlySpan<byte> block, long offset)
    {
        var run = 0;
        for (var at = 0; at < block.Length;)
        {
            var isValid = Rune.DecodeFromUtf8(block[at..], out var rune, out var length) == OperationStatus.Done;
            if (!isValid)
            {
                FirstInvalid ??= offset + at;
                invalidSequences++;
                run += length;
                LooksWestern &= run < ForeignRun && !block.Slice(at, length).ContainsAny(NotInWindows1252);
            }
            else if (rune.IsAscii)
            {
                run = 0;
            }
            else
            {
                validSequences++;
            }
            at += length;
        }
    }
}
