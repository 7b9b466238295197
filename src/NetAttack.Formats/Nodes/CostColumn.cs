using System.Globalization;
using System.Text.RegularExpressions;
using NetAttack.Core;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Nodes;

/// <summary>Reads a column of costs. Whether a comma marks decimals or thousands is decided once, from all of its cells.</summary>
internal sealed partial class CostColumn(bool isSplitAtSemicolons)
{
    private bool sawDecimalComma, sawDecimalPoint;
    private string? ambiguous;

    // Spreadsheets that write a decimal comma also write semicolons between fields.
    private bool HasDecimalComma =>
        sawDecimalComma || (!sawDecimalPoint && isSplitAtSemicolons && ambiguous?.Contains(',') == true);

    /// <summary>Set if nothing in the column shows what a cell such as 1,234 means.</summary>
    public Warning? Warning()
    {
        if (ambiguous is null || sawDecimalComma || sawDecimalPoint) return null;
        if (!isSplitAtSemicolons && ambiguous.Contains('.')) return null;
        var detail = $"The cost {Faults.Quote(ambiguous)} was read as {Parse(ambiguous)}.";
        return new Warning("number_guessed", $"{detail} Write costs without marks between thousands.");
    }

    public static bool IsMissing(string cell) => cell.ToLowerInvariant() is "" or "na" or "n/a" or "null" or "none";

    /// <summary>Every cell is shown here before any is parsed.</summary>
    public void Observe(string cell)
    {
        if (!cell.AsSpan().ContainsAny(',', '.')) return;
        cell = Bare(cell);
        var (fitsPoint, fitsComma) = (WithPoint().IsMatch(cell), WithComma().IsMatch(cell));
        if (fitsPoint && fitsComma) ambiguous = ambiguous?.Contains(',') == true ? ambiguous : cell;
        sawDecimalPoint |= fitsPoint && !fitsComma;
        sawDecimalComma |= fitsComma && !fitsPoint;
    }

    /// <summary>Null if the cell is no number, or has two meanings in a column that mixes both styles.</summary>
    public double? Parse(string cell)
    {
        cell = Bare(cell);
        var (fitsPoint, fitsComma) = (WithPoint().IsMatch(cell), WithComma().IsMatch(cell));
        if (fitsPoint == fitsComma && (!fitsPoint || (sawDecimalComma && sawDecimalPoint && cell.AsSpan().ContainsAny(',', '.'))))
            return null;
        var plain = fitsComma && (HasDecimalComma || !fitsPoint) ? cell.Replace(".", "").Replace(',', '.') : cell.Replace(",", "");
        return double.Parse(plain, NumberStyles.Float, CultureInfo.InvariantCulture);
    }

    private static string Bare(string cell) =>
        cell.Length > Numerals.Longest ? "" : Decoration().Replace(cell, "").Replace('\u2212', '-');

    // A currency sign, and spaces or apostrophes between thousands.
    [GeneratedRegex(@"\A\s*\p{Sc}?\s*|\s*\p{Sc}\s*\z|\s+\z|(?<=\d)[\s'’](?=\d{3}(\D|\z))")]
    private static partial Regex Decoration();

    [GeneratedRegex(@"\A[-+]?(([0-9]+|[1-9][0-9]{0,2}(,[0-9]{3})+)(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?\z")]
    private static partial Regex WithPoint();

    [GeneratedRegex(@"\A[-+]?(([0-9]+|[1-9][0-9]{0,2}(\.[0-9]{3})+)(,[0-9]*)?|,[0-9]+)([eE][-+]?[0-9]+)?\z")]
    private static partial Regex WithComma();
}
