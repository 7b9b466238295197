using NetAttack.Core;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Building;

/// <summary>Finds the attribute of links that an option names, and remembers the others for the messages.</summary>
/// <param name="option">The option's name, such as costColumn.</param>
/// <param name="wanted">Its value, or null if the user did not set it.</param>
internal sealed class ColumnChoice(string option, string? wanted)
{
    private const int MostNames = 64;

    private readonly List<string> offered = [];
    private string? chosen;

    /// <summary>Whether the user set the option.</summary>
    public bool IsWanted => wanted is not null;

    /// <summary>The first attributes that the links have.</summary>
    public IReadOnlyList<string> Offered => offered;

    /// <summary>Readers offer every attribute that links have. Returns whether the option names this one.</summary>
    public bool Offer(string name)
    {
        if (offered.Count < MostNames && !offered.Contains(name)) offered.Add(name);
        var isWanted = name.Trim().Equals(wanted, StringComparison.OrdinalIgnoreCase);
        if (isWanted) chosen ??= name;
        return isWanted;
    }

    /// <summary>Offers a table's columns. Returns the one that the option gives by name or position, or −1.</summary>
    /// <param name="names">Empty where a column has no name.</param>
    public int Offer(IReadOnlyList<string> names)
    {
        var column = -1;
        for (var at = 0; at < names.Count; at++)
        {
            if (names[at] != "" && Offer(names[at]) && (column < 0 || names[at] == wanted)) column = at;
        }
        if (column < 0 && int.TryParse(wanted, out var position) && position >= 1 && position <= names.Count)
            column = position - 1;
        if (column >= 0) chosen = names[column] == "" ? wanted : names[column];
        return column;
    }

    /// <summary>The attribute that was chosen, if any. An option that found nothing is refused.</summary>
    public string? Settle(string format)
    {
        if (chosen is not null) return Faults.Printable(chosen);
        if (wanted is null) return null;
        var known = offered.Count > 0
            ? $"the links have only {Faults.List(offered)}"
            : $"this file, read as {format}, gives its links no such value";
        throw new InputException(
            Faults.InvalidOption,
            $"The option {option} is {Faults.Quote(wanted)}, but {known}. Name a column or attribute of the links, "
            + "or leave the option out.");
    }
}
