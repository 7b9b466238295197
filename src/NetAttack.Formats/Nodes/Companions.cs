using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Nodes;

/// <summary>The other tables of a workbook, and the lists of nodes in an archive.</summary>
internal static class Companions
{
    public static void WarnOfSkipped(GraphFile file)
    {
        if (file.Companions.Count == 0) return;
        var names = Faults.List(file.Companions.Select(companion => companion.Name));
        file.Context.Warnings.Add(new Warning("files_skipped", file.IsSheet
            ? $"Read the sheet {Faults.Quote(file.Reading.Entry!)} and skipped {names}."
            : $"Skipped {names} in the archive. To count isolated nodes, send that as the nodes table."));
    }
}
