using System.Text.RegularExpressions;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Nodes;

/// <summary>The column of demands or of supplies in a table of nodes, with the unit that its name states.</summary>
internal sealed partial record AmountColumn(int Index, string? Unit)
{
    /// <summary>Known only from units that nothing else is measured in. Cubic metres may be water or gas.</summary>
    public Commodity? Commodity => ColumnNames.Normalise(Unit ?? "") switch
    {
        "w" or "kw" or "mw" or "gw" or "kva" or "mva" => Core.Networks.Commodity.Power,
        "ls" or "lps" or "gpm" or "mgd" or "mld" => Core.Networks.Commodity.Water,
        _ => null,
    };

    /// <summary>Finds a name such as "demand", "Demand (L/s)" or "demand_mw", but not "demand_zone".</summary>
    /// <param name="word">Either demand or supply.</param>
    public static AmountColumn? Find(IReadOnlyList<string> names, string word)
    {
        for (var column = 0; column < names.Count; column++)
        {
            if (!names[column].Contains(word, StringComparison.OrdinalIgnoreCase)) continue;
            if (Name().Match(names[column]) is not { Success: true } name) continue;
            var unit = name.Groups["unit"].Value.Trim();
            var isBarePower = name.Groups["power"].Success;
            if (isBarePower) unit = unit.ToUpperInvariant().Replace('K', 'k');
            return new AmountColumn(column, unit == "" ? null : Faults.Printable(unit));
        }
        return null;
    }

    [GeneratedRegex(
        """
        \A[#\s]* (base[\ _]?)? (demand|supply) \s*
        ( [(\[] (?<unit>[^)\]]{1,20}) [)\]]
        | _? (?<unit> (?<power>[kmg]w|[km]va) | lps|gpm|mgd|mld|cfs|cmh|l/s|m3/[shd]) )? \s*\z
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Name();
}
