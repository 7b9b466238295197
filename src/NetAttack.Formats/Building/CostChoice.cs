using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Building;

/// <summary>
/// Finds the attribute of links that the option costColumn names, and remembers the others for the messages.
/// </summary>
internal sealed class CostChoice(string? wanted)
{
    private const int MostNames = 64;

    private readonly List<string> offered = [];
    private string? chosen;

    /// <summary>Whether the user asked for costs.</summary>
    public bool IsWanted => wanted is not null;

    /// <summary>
    /// Readers offer every attribute that links have, costs wanted or not. Returns whether this one holds them.
    /// </summary>
    public bool Offer(string name)
    {
        if (offered.Count < MostNames && !offered.Contains(name)) offered.Add(name);
        var isWanted = name.Trim().Equals(wanted, StringComparison.OrdinalIgnoreCase);
        if (isWanted) chosen ??= name;
        return isWanted;
    }

    /// <summary>Offers a table's columns, by name or else by position. Returns the one of costs, or −1.</summary>
    /// <param name="names">Empty where a column has no name.</param>
    public int Offer(IReadOnlyList<string> names)
    {
        var column = -1;
        for (var at = 0; at < names.Count; at++)
        {
            if (names[at] != "" && Offer(names[at]) && (column < 0 || names[at] == wanted)) column = at;
        }
        if (column < 0 && int.TryParse(wanted, out var position) && position >= 1 && position <= names.Count)
        {
            column = position - 1;
        }
        if (column >= 0) chosen = names[column] == "" ? wanted : names[column];
        return column;
    }

    /// <summary>
    /// Reports the choice, refuses an option that found nothing, and points out costs that were not asked for.
    /// </summary>
    public string? Settle(string format, List<Warning> warnings)
    {
        if (chosen is not null) return Faults.Printable(chosen);
        if (wanted is not null)
        {
            var known = offered.Count > 0
                ? $"the links have only {Faults.List(offered)}"
                : $"this file, read as {format}, gives its links no such value";
            throw new InputException(
                Faults.InvalidOption,
                $"The option costColumn is {Faults.Quote(wanted)}, but {known}. "
                + "Name a column or attribute of the links, "
                + "or leave the option out.");
        }
        if (offered.Find(SoundsLikeCost) is { } unused)
        {
            warnings.Add(new Warning(
                "cost_column_unused",
                $"The links have {Faults.Quote(unused)}, which was not used, so each link costs 1. "
                + $"To use it, set costColumn={Faults.Printable(unused)}."));
        }
        return null;
    }

    private static bool SoundsLikeCost(string name) =>
        ColumnNames.Words(name).Any(word => word is "cost" or "costs" or "kosten");
}
