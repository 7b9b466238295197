using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Nodes;

/// <summary>
/// A table of nodes beside the links in a workbook or an archive. It gives its positions, demand and supply. Costs,
/// protection and further nodes would change every job's answer, so they apply only when the user asks.
/// </summary>
internal sealed record CompanionNodes(string Name, NodeTable Table)
{
    /// <summary>Finds and reads the table, and warns of the sheets and files that are left.</summary>
    public static CompanionNodes? Find(GraphFile file)
    {
        CompanionNodes? found = null;
        try
        {
            if (Choose(file) is var (name, nodes))
            {
                var table = NodeTableReader.Named(() => NodeTableReader.Read(nodes, withValues: file.Options.UseNodes));
                found = new(name, table);
            }
        }
        catch (InputException) when (!file.Options.UseNodes)
        {
            // A table that nobody asked for is no reason to refuse the graph. It is reported as skipped.
        }
        var isUsed = file.Options.UseNodes || found?.Table is { Places.Count: > 0 } or { Demands.Any: true };
        WarnOfSkipped(file, isUsed ? found?.Name : null);
        return found;
    }

    public static void WarnOfSkipped(GraphFile file, string? used)
    {
        var names = Faults.List(file.Companions.Select(companion => companion.Name).Where(name => name != used));
        if (names == "") return;
        file.Context.Warnings.Add(new Warning("files_skipped", file.IsSheet
            ? $"Read the sheet {Faults.Quote(file.Reading.Entry!)} and skipped {names}."
            : $"Skipped {names} in the archive. To count isolated nodes, send that as the nodes table."));
    }

    /// <summary>Gives the positions to the nodes that the draft has, and says what else the table could give.</summary>
    /// <param name="keyOf">A listed node's key, or −1 if it is on no edge.</param>
    /// <param name="isOverruled">Whether the user sent a table of nodes too.</param>
    public void Lend(NetworkDraft draft, Func<int, int> keyOf, bool isOverruled)
    {
        draft.Places.Replace(Table.Places, keyOf);
        draft.Warnings.AddRange(Table.Warnings.Where(warning => warning.Code == NodeTable.BadPlaceCode));
        var further = Enumerable.Range(0, Table.Ids.Count).Count(row => keyOf(row) < 0);
        if (isOverruled || (!Table.HasValues && further == 0)) return;
        List<string> unused = [];
        if (Table.HasValues) unused.Add("costs or protected nodes");
        if (further > 0) unused.Add($"{further} nodes on no edge");
        draft.Warn(
            "node_table_unused",
            $"{Faults.Quote(Name)} lists {string.Join(" and ", unused)}, which were not used. "
            + "To use them, set useNodes=true.");
    }

    private static (string Name, GraphFile File)? Choose(GraphFile file)
    {
        // An archive's files are known by their names, and need no header.
        var best = file.Companions.GroupBy(companion => NodeTableReader.RankSheet(companion.File.Value))
            .MaxBy(rank => rank.Key);
        if (best is null || (best.Key == 0 && (file.IsSheet || !file.Options.UseNodes))) return null;
        if (best.ToList() is [var only]) return (only.Name, only.File.Value);
        throw new InputException(
            NodeTable.InvalidCode,
            $"Several tables list nodes: {Faults.List(best.Select(table => table.Name))}. "
            + "Send the one you mean as the nodes table.");
    }
}
