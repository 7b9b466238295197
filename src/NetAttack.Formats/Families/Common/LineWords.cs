using System.Buffers;
using System.Text;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Common;

/// <summary>
/// Splits lines into words at runs of separators. Double quotes enclose a word, but never span lines.
/// </summary>
/// <param name="separators">Besides spaces and tabs.</param>
/// <param name="remark">Starts a comment that runs to the end of the line.</param>
internal sealed class LineWords(TextFile text, string separators = "", char remark = '\n')
{
    private readonly LineReader lines = new(text);
    private readonly SearchValues<byte> ends = SearchValues.Create(Encoding.ASCII.GetBytes($" \t{separators}{remark}"));
    private readonly List<Range> words = [];

    public long Line => Math.Max(1, lines.Number);

    public int Count => words.Count;

    /// <summary>The whole line.</summary>
    public ReadOnlySpan<byte> Raw => lines.Line;

    /// <summary>Empty outside the line.</summary>
    public ReadOnlySpan<byte> this[int index] => index >= 0 && index < Count ? Raw[words[index]] : default;

    public string Text(int index) => Encoding.UTF8.GetString(this[index]);

    /// <summary>Whether the word is this one, in any letter case.</summary>
    public bool Is(int index, string word) => Ascii.EqualsIgnoreCase(this[index], word);

    /// <summary>Whether the word starts with this, in any letter case.</summary>
    public bool StartsWith(int index, string start) =>
        this[index].Length >= start.Length && Ascii.EqualsIgnoreCase(this[index][..start.Length], start);

    /// <summary>Null if the word is missing or is not a number.</summary>
    public double? Number(int index) => Numerals.Value(this[index]);

    /// <summary>Moves to the next line that has a word.</summary>
    public bool Next()
    {
        words.Clear();
        while (words.Count == 0 && lines.Next()) Split(lines.Line);
        return words.Count > 0;
    }

    private void Split(ReadOnlySpan<byte> line)
    {
        for (var at = 0; at < line.Length && line[at] != remark;)
        {
            if (ends.Contains(line[at]))
            {
                at++;
            }
            else if (line[at] == '"' && line[(at + 1)..].IndexOf((byte)'"') is var quoted and >= 0)
            {
                words.Add((at + 1)..(at + 1 + quoted));
                at += quoted + 2;
            }
            else
            {
                var end = line[at..].IndexOfAny(ends) is var length and >= 0 ? at + length : line.Length;
                words.Add(at..end);
                at = end;
            }
        }
    }
}
