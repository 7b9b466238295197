using System.Text;
using System.Text.RegularExpressions;
using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Tables;

/// <summary>Where an edge's ends stand in a row.</summary>
/// <param name="Shift">1 if each row starts with a row name that the header leaves out, as R writes.</param>
internal sealed record Columns(int Source, int Target, int Shift = 0, bool IsGuess = false)
{
    /// <summary>Whether the header's names leave no need to ask the data.</summary>
    public bool IsNamed { get; init; }

    /// <summary>What the data says about a guess, for its warning.</summary>
    public string? Remark { get; init; }
}

/// <summary>Chooses the two columns of nodes: as stated, by name, or else by what they hold.</summary>
internal static partial class ColumnChooser
{
    /// <param name="weigh">Tries columns that nothing vouches for against the data.</param>
    public static Columns Choose(TableTop top, ReadOptions options, Func<Columns, Columns>? weigh = null)
    {
        var shift = HasRowNames(top) ? 1 : 0;
        var source = Stated(top.Header, shift, "sourceColumn", options.SourceColumn);
        var target = Stated(top.Header, shift, "targetColumn", options.TargetColumn);
        if (source is not null && source == target)
        {
            throw new InputException(
                Faults.InvalidOption, "The options sourceColumn and targetColumn name the same column.");
        }
        if (source is not null && target is not null) return new Columns(source.Value, target.Value, shift);

        var found = top.Header is { } header ? ByName(header, top.Body, shift) : ByContent(top.Body);
        var weighed = found.IsNamed || weigh is null ? found : weigh(found);
        if ((source ?? target) is not { } stated || stated == weighed.Source || stated == weighed.Target)
        {
            found = weighed;
        }
        if (source is { } from)
        {
            return found with { Source = from, Target = found.Target == from ? found.Source : found.Target };
        }
        if (target is { } to)
        {
            return found with { Source = found.Source == to ? found.Target : found.Source, Target = to };
        }
        return found;
    }

    private static int? Stated(Row? header, int shift, string option, string? name)
    {
        if (name is null) return null;
        if (header is not null && ColumnNames.IndexOf(header.Fields, name) is var column and >= 0)
        {
            return column + shift;
        }
        if (int.TryParse(name, out var position) && position >= 1) return position - 1;
        var known = header is null
            ? "the file has no header with that name"
            : $"the columns are {Faults.List(header.Fields)}";
        throw new InputException(
            Faults.InvalidOption,
            $"The option {option} is {Faults.Quote(name)}, but {known}. Give a name or a position from 1.");
    }

    private static bool HasRowNames(TableTop top)
    {
        var body = top.Body;
        if (top.Header is not { IsMarked: false } header || body.Count == 0 || header[0] == "") return false;
        if (body.Exists(row => row.Width != header.Width + 1) || Sample.Values(body, 0).Count < body.Count)
        {
            return false;
        }

        // The extra field may instead be a weight that the header leaves out.
        if (Sample.AreNumbers(body, 1) != Sample.AreNumbers(body, 2)) return header.Width > 2 && body[0].StartsQuoted;
        if (body.TrueForAll(row => row.StartsQuoted))
            return Sample.AreNumbers(body, 0) || Sample.Overlap(body, 1, 2) > Sample.Overlap(body, 0, 1);
        if (!Sample.IsCounter(body, 0) || HasFractions(body, 2)) return false;
        return !(Sample.AreNumbers(body, 1) && IsWeightedChain(body));
    }

    /// <summary>The sources of a path or a ring count up too.</summary>
    private static bool IsWeightedChain(List<Row> body) => Sample.Values(body, 2).Count == 1
        || (Sample.Values(body, 1).Count == body.Count && Sample.Overlap(body, 0, 1) > Sample.Overlap(body, 1, 2));

    private static Columns ByName(Row header, List<Row> body, int shift)
    {
        if (CypherRows.FindEnds(header, body) is { } nodes) return nodes;
        if (ColumnNames.FindEnds(header.Fields) is { } ends)
        {
            var isGuess = ends.HasRival || shift > 0;
            return new Columns(ends.Source + shift, ends.Target + shift, shift, isGuess) { IsNamed = !ends.IsVague };
        }

        var named = Enumerable.Range(0, header.Fields.Length).Where(column => header[column] != "").ToList();
        var candidates = named.FindAll(
            column => header[column].Length == 1 || !ColumnNames.IsAttribute(header[column]));
        if (candidates.Count > 2 && ColumnNames.Normalise(header[candidates[0]]) is "id" or "no" or "nr" or "")
            candidates.RemoveAt(0);
        var listsNodes = named is [var id, var label, ..] && ColumnNames.Normalise(header[id]) == "id"
            && ColumnNames.Normalise(header[label]) == "label";
        if (candidates.Count < 2 || listsNodes)
        {
            throw Faults.At(
                "missing_column",
                $"The header has {Faults.List(header.Fields)}, and no two of these look like an edge's ends. "
                + "Name them source and target, or set sourceColumn and targetColumn.",
                header.Line);
        }
        var first = candidates[0] + shift;
        var second = candidates[1] + shift;
        var byContent = first == 0 && second == 1 ? ByContent(body) : new Columns(first, second);
        return byContent with { Shift = shift, IsGuess = named.Count > 2 || shift > 0 };
    }

    private static Columns ByContent(List<Row> body)
    {
        // A table that was pasted into a sheet may start in any column.
        var first = body.Count == 0 ? 0 : body.Min(row => row.Indent);
        var second = first + 1;
        var third = first + 2;
        if (Sample.UsualWidth(body) <= third || body.TrueForAll(row => row[third] is "" or ['{', ..]))
            return new Columns(first, second);
        if (first == 0 && SifFormat.HasRelationColumn(body)) return new Columns(0, 2, IsGuess: true);

        var thirdIsText = !Sample.AreNumbers(body, third);
        var startsWithDates = body.TrueForAll(row => Date().IsMatch(row[first])) && !Date().IsMatch(body[0][second]);
        var laterPairFits = Sample.Overlap(body, second, third) > Sample.Overlap(body, first, second);
        var startsWithKeys = thirdIsText && !Sample.AreNumbers(body, second) && Sample.Overlap(body, first, second) == 0
            && (laterPairFits || (Sample.IsCounter(body, first) && body.Count > 2));
        if (startsWithDates || startsWithKeys) return new Columns(second, third, IsGuess: true);

        var mayBeRowNumbers = body.Count > 2 && Sample.IsCounter(body, first) && !HasFractions(body, third)
            && Sample.Values(body, third).Count > 2;
        var kindsDiffer = Sample.AreNumbers(body, first) != Sample.AreNumbers(body, second);
        return new Columns(first, second, IsGuess: thirdIsText || mayBeRowNumbers || kindsDiffer);
    }

    private static bool HasFractions(List<Row> body, int column) =>
        body.Exists(row => Numerals.IsFraction(Encoding.UTF8.GetBytes(row[column])));

    [GeneratedRegex(@"\A(\d{4}-\d\d-\d\d|\d\d?[/.]\d\d?[/.]\d{4})")]
    private static partial Regex Date();
}
