using System.Text;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>An assignment in MATLAB code, such as <c>mpc.bus(4, 2) = 4</c>.</summary>
/// <param name="Target">The variable with its fields: <c>mpc.bus</c>.</param>
/// <param name="Index">What stands in parentheses after the target, or null.</param>
/// <param name="Value">The code on the right. Null for a whole matrix that is spelled out in brackets.</param>
internal sealed record MatlabAssignment(string Target, string? Index, string? Value);

/// <summary>Finds the assignments in MATLAB code, and reads the matrices that it spells out. Nothing is run.</summary>
internal sealed class MatlabScript(TextFile text)
{
    private readonly LineReader lines = new(text);
    private string code = "";
    private int at, scannedTwiceUpTo;

    public long Line => Math.Max(1, lines.Number);

    /// <summary>Whether a condition or a loop has begun, after which a statement may run any number of times.</summary>
    public bool SawControlFlow { get; private set; }

    /// <summary>After an assignment of a matrix, <see cref="Rows"/> may be read before the next.</summary>
    public IEnumerable<MatlabAssignment> Assignments()
    {
        while (at < code.Length || NextLine())
        {
            if (!char.IsAsciiLetter(code[at]))
            {
                at++;
                continue;
            }
            var target = TakeName();
            SawControlFlow |= target is "if" or "for" or "parfor" or "while" or "switch" or "try" or "return";
            if (target == "function") at = code.Length;
            var index = Accept('(') ? TakeUntil(")") : null;
            if (index is not null) Accept(')');
            if (!AcceptAssignment(out var isCompound)) continue;

            // "[mpc.branch; 1 2]" is code that extends a matrix.
            var start = at;
            if (index is null && !isCompound && Accept('[') && !code.AsSpan(at).TrimStart().StartsWith(target))
            {
                yield return new MatlabAssignment(target, null, null);
                continue;
            }
            at = start;
            var value = TakeValue();
            yield return new MatlabAssignment(target, index, isCompound ? "" : value);
        }
    }

    /// <summary>Each row's cells, as they are spelled.</summary>
    public IEnumerable<string[]> Rows()
    {
        do
        {
            while (at < code.Length)
            {
                if (MatlabCells.Split(TakeUntil(";]")) is [_, ..] cells) yield return cells;
                if (Accept(']')) yield break;
                Accept(';');
            }
        }
        while (NextLine());
        throw Faults.CutShort("A bracket opens and is never closed.", Line);
    }

    private static bool IsInName(char character) => char.IsAsciiLetterOrDigit(character) || character is '_' or '.';

    /// <summary>Appends a line without its comment and its strings. Returns whether three dots continue it.</summary>
    private static bool AppendCode(ReadOnlySpan<byte> line, StringBuilder code)
    {
        for (var at = 0; at < line.Length && line[at] is not ((byte)'%' or (byte)'#'); at++)
        {
            if (line[at..].StartsWith("..."u8)) return true;

            // An apostrophe directly after a value transposes it.
            var followsValue = at > 0
                && (IsInName((char)line[at - 1]) || line[at - 1] is (byte)')' or (byte)']' or (byte)'}');
            if (line[at] == '"' || (line[at] == '\'' && !followsValue))
            {
                var length = line[(at + 1)..].IndexOf(line[at]);
                at = length < 0 ? line.Length : at + 1 + length;
                code.Append('$');
            }
            else
            {
                code.Append(line[at] == '\t' ? ' ' : Ascii.IsValid(line[at]) ? (char)line[at] : '?');
            }
        }
        return false;
    }

    private string TakeName()
    {
        var start = at;
        while (at < code.Length && IsInName(code[at])) at++;
        return code[start..at];
    }

    /// <summary>The code up to the first of these marks that is outside any brackets, or to the line's end.</summary>
    private string TakeUntil(string marks)
    {
        var start = at;
        for (var depth = 0; at < code.Length && (depth > 0 || !marks.Contains(code[at])); at++)
        {
            if (code[at] is '(' or '[' or '{') depth++;
            else if (code[at] is ')' or ']' or '}') depth--;
        }
        return code[start..at];
    }

    // In "for k = 1:3 x(k) = 0" nothing parts the statements, so a value with a further assignment is scanned again.
    private string TakeValue()
    {
        var start = at;
        var value = TakeUntil(";,=");
        if (at == code.Length || code[at] != '=') return value.Trim();

        // No part of a line is scanned more than twice, however its brackets nest.
        if (start <= scannedTwiceUpTo) return "";
        scannedTwiceUpTo = at;
        at = start;
        return "";
    }

    private bool Accept(char mark)
    {
        while (at < code.Length && code[at] == ' ') at++;
        if (at == code.Length || code[at] != mark) return false;
        at++;
        return true;
    }

    /// <param name="isCompound">Whether it is one of Octave's, such as <c>+=</c>.</param>
    private bool AcceptAssignment(out bool isCompound)
    {
        isCompound = Accept('+') || Accept('-') || Accept('*') || Accept('/');
        return Accept('=') && !Accept('=');
    }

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
            var continues = AppendCode(line, joined);
            joined.Append(' ');
            if (joined.Length > ReadLimits.LineBytes) throw Faults.LineTooLong(Line);
            if (!continues) break;
        }
        code = joined.ToString();
        at = 0;
        scannedTwiceUpTo = 0;
        return code != "";
    }
}
