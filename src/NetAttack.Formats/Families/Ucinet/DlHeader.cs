using System.Text.RegularExpressions;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Families.Common;

namespace NetAttack.Formats.Families.Ucinet;

/// <summary>What a UCINET DL file says before <c>data:</c>.</summary>
internal sealed partial class DlHeader
{
    /// <summary>The sides that the last "labels" was about, and those whose labels are being listed.</summary>
    private List<DlSide>? named, labelled;
    private bool isRectangle;

    /// <summary>Leaves <paramref name="words"/> on the line of <c>data:</c>.</summary>
    public DlHeader(LineWords words)
    {
        // A phrase may run over a line's end, so each word is read together with the one before it.
        var before = "";
        while (words.Next())
        {
            for (var index = 0; index < words.Count; index++)
            {
                var word = words.Text(index).ToLowerInvariant();
                if (word == "data:"
                    || (word == "data" && words[index + 1] is [] or [(byte)':']))
                {
                    FirstWord = index + (word == "data" ? 2 : 1);
                    Settle(words.Line);
                    return;
                }
                if (labelled is not null && EndsLabels(words, index, word, before)) labelled = null;
                if (labelled is null) ReadWord(before, word, words.Line);
                else if (word != ":") labelled.ForEach(side => side.AddLabel(words.Text(index), words.Line));
                before = word;
            }
        }
        throw Faults.CutShort("There is no line \"data:\".", words.Line);
    }

    public DlSide Rows { get; } = new();

    /// <summary>The same as the rows, unless the network has two modes.</summary>
    public DlSide Columns { get; private set; } = new();

    public string Format { get; private set; } = "fullmatrix";

    public bool HasDiagonal { get; private set; } = true;

    public bool HasRowLabels { get; private set; }

    public bool HasColumnLabels { get; private set; }

    public long Matrices { get; private set; } = 1;

    /// <summary>Where the data starts in the line of <c>data:</c>.</summary>
    public int FirstWord { get; }

    private static bool EndsLabels(LineWords words, int index, string word, string before) =>
        (word == "embedded" && before.StartsWith("labels", StringComparison.Ordinal))
        || (word is "labels:" or "labels" or "row" or "col" or "column" or "matrix" or "level" or "format" or "diagonal"
            && Phrase().IsMatch($"{word} {words.Text(index + 1)}"));

    private void ReadWord(string before, string word, long line)
    {
        long Number() => long.TryParse(word, out var number) && number is > 0 and <= int.MaxValue
            ? number : throw Faults.Malformed($"Expected a count after {before}, not {Faults.Quote(word)}.", line);
        switch (before, word.TrimEnd(':'))
        {
            case ("n", _):
                Rows.Count = Number();
                Columns.Count = Rows.Count;
                break;
            case ("nr", _):
                Rows.Count = Number();
                isRectangle = true;
                break;
            case ("nc", _):
                Columns.Count = Number();
                break;
            case ("nm", _):
                Matrices = Number();
                break;
            case ("format", var format):
                Format = FullName(format);
                break;
            case ("diagonal", var state):
                HasDiagonal = state is not ("absent" or "no");
                break;
            case (_, "embedded"):
                (named ?? [Rows, Columns]).ForEach(side => side.IsEmbedded = true);
                break;
            case (_, "labels"):
                named = before switch
                {
                    "row" => [Rows],
                    "col" or "column" => [Columns],
                    "matrix" or "level" => [],
                    _ => [Rows, Columns],
                };
                labelled = named;
                break;
        }
    }

    private void Settle(long line)
    {
        if (Rows.Count == 0 || Columns.Count == 0)
        {
            throw Faults.Malformed("Expected N, or NR and NC, before the data.", line);
        }
        HasRowLabels = Rows.IsEmbedded;
        HasColumnLabels = Columns.IsEmbedded;
        var labelsDiffer = Rows.Labels.Count > 0 && Columns.Labels.Count > 0
            && !Rows.Labels.SequenceEqual(Columns.Labels);
        var sidesDiffer = labelsDiffer || Rows.Count != Columns.Count || (isRectangle && Rows.IsEmbedded);
        if (Format.EndsWith('2') || (sidesDiffer && !Format.Contains('1'))) return;
        if (Rows.Labels.Count == 0) Columns.Labels.ForEach(label => Rows.AddLabel(label, line));
        Rows.IsEmbedded |= Columns.IsEmbedded;
        Columns = Rows;
    }

    private static string FullName(string format) => format switch
    {
        "fm" or "full" => "fullmatrix",
        "uh" => "upperhalf",
        "lh" => "lowerhalf",
        "el1" or "edgelist" => "edgelist1",
        "el2" => "edgelist2",
        "nl1" or "nodelist" or "rankedlist1" => "nodelist1",
        "nl2" or "rankedlist2" => "nodelist2",
        _ => format,
    };

    [GeneratedRegex(
        @"\A(labels:|labels (:|embedded)|(row|col|column|matrix|level) labels"
        + @"|diagonal (absent|present)|format (\w*(list|half|matrix)|[en]l[12]))",
        RegexOptions.IgnoreCase)]
    private static partial Regex Phrase();
}
