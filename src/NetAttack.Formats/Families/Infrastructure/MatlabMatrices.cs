using System.Text;
using System.Text.RegularExpressions;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>
/// Finds the matrices that a MATLAB function spells out, as in <c>mpc.bus = [1 2; 3 4];</c>. Nothing is run.
/// </summary>
internal sealed partial class MatlabMatrices(TextFile text)
{
    private readonly LineReader lines = new(text);
    private string rest = "";

    public long Line => Math.Max(1, lines.Number);

    /// <summary>
    /// Each variable or field that is assigned to. <c>Index</c> is what stands in parentheses after it, or null.
    /// Where it <c>IsMatrix</c>, <see cref="Rows"/> may be read before the next.
    /// </summary>
    public IEnumerable<(string Name, string? Index, bool IsMatrix)> Assignments()
    {
        while (rest != "" || NextLine())
        {
            var match = Assignment().Match(rest);
            var index = match.Groups["index"];
            var isMatrix = match.Groups["open"].Success;
            rest = isMatrix ? rest[match.Length..] : "";
            if (match.Success) yield return (match.Groups["name"].Value, index.Success ? index.Value : null, isMatrix);
        }
    }

    public IEnumerable<string[]> Rows()
    {
        do
        {
            var close = rest.IndexOf(']');
            var rows = close < 0 ? rest : rest[..close];
            rest = close < 0 ? "" : rest[(close + 1)..];
            foreach (var row in rows.Split(';'))
            {
                if (row.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries) is [_, ..] cells)
                {
                    yield return cells;
                }
            }
            if (close >= 0) yield break;
        }
        while (NextLine());
        throw Faults.CutShort("A bracket opens and is never closed.", Line);
    }

    // Without its comments, and joined to the next where it ends with three dots.
    private bool NextLine()
    {
        var joined = new StringBuilder();
        var commentDepth = 0;
        while (lines.Next())
        {
            var line = lines.Line.Trim(" \t"u8);
            if (line.SequenceEqual("%{"u8)) commentDepth++;
            else if (commentDepth > 0 && line.SequenceEqual("%}"u8)) commentDepth--;
            if (commentDepth > 0) continue;
            if (line.IndexOfAny("%#"u8) is var remark and >= 0) line = line[..remark];
            var dots = line.IndexOf("..."u8);
            joined.Append(Encoding.UTF8.GetString(dots < 0 ? line : line[..dots])).Append(' ');
            if (joined.Length > ReadLimits.LineBytes) throw Faults.LineTooLong(Line);
            if (dots < 0) break;
        }
        rest = joined.ToString();
        return rest != "";
    }

    [GeneratedRegex(@"\A[\s;,]*(?>\w+\.)?(?<name>(?>\w+))\s*(\((?<index>[^=]{0,200})\)\s*=(?!=)|=\s*(?<open>\[)?)")]
    private static partial Regex Assignment();
}
