using System.Globalization;
using System.Text.RegularExpressions;
using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Building;

/// <summary>
/// Reads a column of costs or amounts. Whether a comma marks decimals or thousands is decided once, from all its cells.
/// </summary>
internal sealed partial class CostColumn(bool isSplitAtSemicolons)
{
    private bool sawDecimalComma, sawDecimalPoint;
    private string? ambiguous;

    // Spreadsheets that write a decimal comma also write semicolons between fields.
    public bool HasDecimalComma =>
        sawDecimalComma || (!sawDecimalPoint && isSplitAtSemicolons && ambiguous?.Contains(',') == true);

    /// <summary>Set if nothing in the column shows what a cell such as 1,234 means.</summary>
    /// <param name="quantity">What the column holds, such as cost.</param>
    public Warning? Warning(string quantity = "cost")
    {
        if (ambiguous is null || sawDecimalComma || sawDecimalPoint) return null;
        if (!isSplitAtSemicolons && ambiguous.Contains('.')) return null;
        var detail = $"The {quantity} {Faults.Quote(ambiguous)} was read as {Parse(ambiguous)}.";
        return new Warning("number_guessed", $"{detail} Write numbers without marks between thousands.");
    }

    public static bool IsMissing(string cell) => cell.ToLowerInvariant() is "" or "na" or "n/a" or "null" or "none";

    /// <summary>For optional values, which pandas and NetworkX write as NaN where a row has none.</summary>
    public static bool IsMissingOrNaN(string cell) =>
        IsMissing(cell) || cell.Equals("nan", StringComparison.OrdinalIgnoreCase);

    /// <summary>Gives each cost that is NaN the value 1, and counts them.</summary>
    public static int FillMissing(Span<double> costs)
    {
        var missing = 0;
        foreach (ref var cost in costs)
        {
            if (!double.IsNaN(cost)) continue;
            cost = 1;
            missing++;
        }
        return missing;
    }

    /// <summary>
    /// Every cell is shown here before any is parsed. Returns what it would mean with either decimal mark.
    /// </summary>
    public (double? WithPoint, double? WithComma) Observe(string cell)
    {
        var (point, comma) = Meanings(cell);
        if (point is not null && comma is not null && point != comma)
            ambiguous = ambiguous?.Contains(',') == true ? ambiguous : Bare(cell);
        sawDecimalPoint |= point is not null && comma is null;
        sawDecimalComma |= comma is not null && point is null;
        return (point, comma);
    }

    /// <summary>Null if the cell is no number, or has two meanings in a column that mixes both styles.</summary>
    public double? Parse(string cell)
    {
        var (point, comma) = Meanings(cell);
        if (point is null || comma is null || point == comma) return point ?? comma;
        return sawDecimalComma && sawDecimalPoint ? null : HasDecimalComma ? comma : point;
    }

    private static (double? WithPoint, double? WithComma) Meanings(string cell)
    {
        static double Value(string plain) => double.Parse(plain, NumberStyles.Float, CultureInfo.InvariantCulture);
        if (PlainDecimal().IsMatch(cell)) return (Value(cell), null);
        cell = Bare(cell);
        return (WithPoint().IsMatch(cell) ? Value(cell.Replace(",", "")) : null,
            WithComma().IsMatch(cell) ? Value(cell.Replace(".", "").Replace(',', '.')) : null);
    }

    private static string Bare(string cell) =>
        cell.Length > Numerals.Longest ? "" : Decoration().Replace(cell, "").Replace('\u2212', '-');

    // The commonest cells skip the slower patterns. Three digits after the point may be thousands, unless 0 is before
    // it.
    [GeneratedRegex(@"\A(0\.[0-9]{1,20}|[0-9]{1,20}\.([0-9]{1,2}|[0-9]{4,20}))\z", RegexOptions.ExplicitCapture)]
    private static partial Regex PlainDecimal();

    // A currency sign, and spaces or apostrophes between thousands.
    [GeneratedRegex(@"\A\s*\p{Sc}?\s*|\s*\p{Sc}\s*\z|\s+\z|(?<=\d)[\s'’](?=\d{3}(\D|\z))")]
    private static partial Regex Decoration();

    [GeneratedRegex(@"\A[-+]?(([0-9]+|[1-9][0-9]{0,2}(,[0-9]{3})+)(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?\z")]
    private static partial Regex WithPoint();

    [GeneratedRegex(@"\A[-+]?(([0-9]+|[1-9][0-9]{0,2}(\.[0-9]{3})+)(,[0-9]*)?|,[0-9]+)([eE][-+]?[0-9]+)?\z")]
    private static partial Regex WithComma();
}
