using System.Text.RegularExpressions;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Sampling;

/// <summary>Chooses the delimiter that splits the most rows into two clean ids.</summary>
internal static partial class DelimiterSniffer
{
    private const int CutsNames = -1;
    private const int Unsplit = 0;
    private const int Doubtful = 1;
    private const int Clean = 2;

    public static Sample Sample(TextFile text, char? known)
    {
        var hint = ExcelHint().Match(text.Head);
        var firstLine = hint.Success ? 2 : 1;
        if ((known ?? (hint.Success ? Delimiters.Parse(hint.Groups[1].Value) : null)) is { } delimiter)
            return new Sample(text, delimiter, firstLine);

        if (text.Head.Contains("\n(:", StringComparison.Ordinal) && CypherHeader().IsMatch(text.Head))
            return new Sample(text, ',', firstLine);
        if (SplitAtRareMark(text) is { } rare) return rare;
        if (SplitAtOnlyMark(text) is { } spaced) return spaced;

        var samples = Delimiters.Usual.Select(candidate => new Sample(text, candidate, firstLine)).ToList();
        // Most rows of an adjacency list may be a name alone, so there one clean row settles it.
        Sample FirstToSplit() =>
            samples.Find(sample => sample.Rows.Exists(row => Score(row, sample.Delimiter) == Clean)) ?? samples[^1];
        if (HasNetworkXStamp(text)) return FirstToSplit();

        // The first rows may be titles, whose spaces would make the space look like the delimiter.
        var titles = Math.Min(10, samples.Max(sample => sample.Rows.Count) / 3);
        var ranked = samples.Select(sample => (Sample: sample, Score: Score(sample, titles)))
            .OrderByDescending(entry => entry.Score).ThenByDescending(entry => entry.Sample.NamesRecur).ToList();
        var (best, score) = ranked[0];
        if (!score.HasHeader
            && ranked.Find(entry => entry.Score.HasHeader && IsWideAndEven(entry.Sample)).Sample is { } headed)
        {
            return headed;
        }
        if (!score.HasHeader && samples.Find(sample => sample.KeepsNamesWhole(best)) is { } better)
        {
            better.Rival = best.Delimiter;
            return better;
        }
        if (score.Rows <= 0) return FirstToSplit();
        if (ranked[1].Score == score && ranked[1].Sample.Delimiter != Delimiters.Space && best.Delimiter != '\t')
            best.Rival = ranked[1].Sample.Delimiter;
        return best;
    }

    /// <summary>Whether the file starts with the comments that NetworkX writes above an adjacency list.</summary>
    public static bool HasNetworkXStamp(TextFile text) => NetworkXStamp().IsMatch(text.Head);

    /// <summary>
    /// A header such as <c>id#from#to#name</c>, in a file that avoids the marks that its names and geometry hold.
    /// </summary>
    private static Sample? SplitAtRareMark(TextFile text)
    {
        var header = RareHeader().Match(text.Head);
        if (!header.Success) return null;
        var sample = new Sample(text, header.Groups[1].Value[0], firstLine: 1);
        var isTable = IsWideAndEven(sample) && sample.Rows.Count > 1;
        return isTable && !sample.Rows[0].Fields.Any(Numerals.IsNumber) ? sample : null;
    }

    /// <summary>Splits at spaces if the sampled rows hold no other delimiter. Null if they may.</summary>
    private static Sample? SplitAtOnlyMark(TextFile text)
    {
        if (text.Head.AsSpan().ContainsAny("\t;,|\"")) return null;
        var sample = new Sample(text, Delimiters.Space, firstLine: 1);
        var endsInHead = sample.IsFull && sample.Rows[^1].Line <= text.Head.AsSpan().Count('\n');
        return endsInHead || text.Head.Length == text.Length ? sample : null;
    }

    /// <summary>A wrong delimiter seldom gives four or more fields, and the same number in nine rows of ten.</summary>
    private static bool IsWideAndEven(Sample sample) =>
        sample is { Delimiter: not Delimiters.Space, Rows: [{ Width: > 3 } top, ..] }
        && 10 * sample.Rows.Count(row => row.Width == top.Width) >= 9 * sample.Rows.Count;

    private static (int Rows, bool HasHeader, bool SplitsFirstRow) Score(Sample sample, int titles)
    {
        bool IsHeader(Row row) => row.Width == sample.Rows[^1].Width && Score(row, sample.Delimiter) == Clean
            && ColumnNames.FindEnds(row.Fields) is { IsCertain: true };
        return (
            sample.Rows.Skip(titles).Sum(row => Score(row, sample.Delimiter)),
            sample.Rows.Take(titles + 1).Any(IsHeader),
            sample.Rows is [{ Width: > 1 }, ..] && sample.Delimiter != Delimiters.Space);
    }

    private static int Score(Row row, char delimiter)
    {
        if (row.Width < 2) return Unsplit;
        // Further along a row, quotes may be part of a name, as in: Ann "Red" Lee,Bob.
        if (row.StartsQuoted || (row.HasQuoted && !row.Fields.Any(field => IsFragment(field) || HoldsDelimiter(field))))
            return Clean;
        if (row.Fields.SkipWhile(field => field == "").Take(2).ToArray() is not [var first, { Length: > 0 } second])
            return Doubtful;
        if (IsFragment(first) || IsFragment(second)) return Unsplit;
        if (delimiter is not (Delimiters.Space or '\t') && row.Fields.Any(HasQuotedWord)) return Doubtful;

        // Two ids of one pattern, such as "a|1" and "b|2", may both hold another delimiter. One alone is a sign of a
        // wrong split.
        var firstHolds = HoldsDelimiter(first);
        var secondHolds = HoldsDelimiter(second);
        if (firstHolds != secondHolds) return delimiter == Delimiters.Space ? CutsNames : Doubtful;
        if (delimiter != Delimiters.Space)
            return delimiter == ',' && row.Width == 2 && IsCutWeight(first, second) ? Doubtful : Clean;

        if (firstHolds || row.Width == 2 || (Numerals.IsNumber(first) && Numerals.IsNumber(second))) return Clean;
        static bool IsCutName(string field) =>
            field is not ['{', ..] && HoldsDelimiter(field) && !Numerals.IsNumber(field);
        return row.HasTab || row.Fields.Any(IsCutName) ? CutsNames : Clean;
    }

    private static bool HoldsDelimiter(string field) => BareDelimiter().IsMatch(field);

    /// <summary>Half of something quoted or bracketed, or several numbers in one field.</summary>
    private static bool IsFragment(string field) =>
        field.AsSpan().Count('"') % 2 == 1
        || field.AsSpan().CountAny('(', '[', '{') != field.AsSpan().CountAny(')', ']', '}')
        || SeveralNumbers().IsMatch(field);

    /// <summary>Quotes that stand between spaces, as the fields of a row split at spaces do.</summary>
    private static bool HasQuotedWord(string field) => field.Contains("\" ") || field.Contains(" \"");

    /// <summary>"a b 0,5" has a decimal comma.</summary>
    private static bool IsCutWeight(string first, string second) =>
        second.All(char.IsAsciiDigit) && first.Split(' ', '\t') is [_, _, .., var last] && Numerals.IsNumber(last);

    [GeneratedRegex("""\A"?sep=(.)"?[,;\t]*[\r\n]""", RegexOptions.IgnoreCase)]
    private static partial Regex ExcelHint();

    [GeneratedRegex(@"\A\w+([#~^:!@$*])\w+(?:\1\w+){2,}[\r\n]")]
    private static partial Regex RareHeader();

    // Neo4j's shell puts a space after each comma, as prose does.
    [GeneratedRegex(@"\A\w+(, \w+)+\r?\n\(:")]
    private static partial Regex CypherHeader();

    [GeneratedRegex(@"\A#.*\n# GMT \w{3} \w{3} .*\n#")]
    private static partial Regex NetworkXStamp();

    // Prose puts a space after a comma or a semicolon.
    [GeneratedRegex(@"[,;](?! )|[|\t]")]
    private static partial Regex BareDelimiter();

    [GeneratedRegex(@"\A[-\d.]+( +[-\d.]+)+\z")]
    private static partial Regex SeveralNumbers();
}
