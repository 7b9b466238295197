using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;
using NetAttack.Formats.Packing;

namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>
/// A power system as PyPSA exports it: a folder with a CSV file for each kind of component, whose first column is the
/// component's name. Buses are the nodes, and lines, transformers and links are the links.
/// </summary>
internal sealed class PypsaFormat : IFolderFormat
{
    private const string Buses = "buses.csv";
    private const int MostOutputs = 8;

    private static readonly string[] BranchFiles =
        ["lines.csv", "transformers.csv", "links.csv", "converters.csv", "transport_links.csv"];

    public string Name => "pypsa";

    public ArchiveEntry? MainFile(IReadOnlyList<ArchiveEntry> files) =>
        FirstBranches(files) is { } branches && TableFolder.FirstLine(branches).Contains("bus0") ? branches : null;

    public bool Recognises(GraphFile file) => FirstBranches(file.Bundle) is not null;

    public NetworkDraft Read(GraphFile file)
    {
        if (!Recognises(file))
            throw Faults.Malformed("Expected an archive with PyPSA's tables, such as buses.csv and lines.csv.");
        var folder = TableFolder.Around(Buses, file.Bundle)!;
        var draft = file.NewDraft(() => folder.Line);
        draft.IdsAreText = true;
        draft.KeepsParallelLinks = true;
        draft.Places.IsGeographic = true;
        draft.Demands.Unit = "MW";
        draft.Demands.Commodity = Commodity.Power;

        var buses = new DeclaredNodes(draft);
        folder.Read(file, Buses, table => ReadBuses(table, draft, buses));
        new PypsaDemands(draft, file.Context.Limits).Read(file, folder);
        var rounded = new Tally();
        var split = new Tally();
        foreach (var branches in BranchFiles)
            folder.Read(file, branches, table => ReadBranches(table, draft, rounded, split));
        rounded.Warn(draft, "number_guessed", (count, example) =>
            $"The number of circuits is not whole on {count} of the lines, such as {example}. "
            + "It was rounded down, but not below 1.");
        split.Warn(draft, "links_split", (count, example) =>
            $"{count} of the links, such as {example}, join more than two buses. "
            + "Each was read as separate links from its bus0, which fail one by one.");
        buses.Finish();
        return draft;
    }

    private static ArchiveEntry? FirstBranches(IReadOnlyList<ArchiveEntry> files) =>
        TableFolder.Around(Buses, files) is { } folder
            ? BranchFiles.Select(folder.Find).FirstOrDefault(entry => entry is not null)
            : null;

    private static void ReadBuses(FolderTable table, NetworkDraft draft, DeclaredNodes buses)
    {
        var x = table.Column("x");
        var y = table.Column("y");
        while (table.Rows.Next())
        {
            var key = buses.Add(table[0]);

            // PyPSA puts a bus that has no position at 0, 0.
            if (table.Number(x) is { } east && table.Number(y) is { } north && (east != 0 || north != 0))
                draft.Places.Set(key, east, north);
        }
    }

    private static void ReadBranches(FolderTable table, NetworkDraft draft, Tally rounded, Tally split)
    {
        var from = table.Required("bus0");
        var to = table.Required("bus1");
        var further = Enumerable.Range(2, MostOutputs).Select(output => table.Column($"bus{output}")).ToList();
        var active = table.Column("active");
        var unbuilt = table.Column("under_construction");
        var circuits = table.Column("num_parallel", "circuits");
        if (circuits >= 0) draft.Circuits.Column ??= table.Header[circuits];
        var cost = draft.CostChoice.Offer(table.Header);
        var name = Math.Max(0, draft.IdChoice.Offer(table.Header));
        while (table.Rows.Next())
        {
            var source = draft.AddNode(table[from]);
            var isOff = ServiceStatus.IsOff(table[active]) || ServiceStatus.IsOn(table[unbuilt]);
            var count = table.Number(circuits) ?? 1;
            List<int> outputs = [to, .. further.Where(column => !CostColumn.IsMissingOrNaN(table.Text(column)))];
            if (!isOff && outputs.Count > 1) split.Add(() => Faults.Quote(table[name]));
            if (!isOff && !double.IsInteger(count)) rounded.Add(() => Faults.Quote(table[name]));
            foreach (var target in outputs.Select(column => draft.AddNode(table[column])))
            {
                if (isOff)
                {
                    draft.LeaveOut(source, target, table[name]);
                    continue;
                }
                draft.Link(source, target, table[cost]);
                draft.NameLink(source, target, table[name]);
                if (circuits >= 0)
                {
                    draft.Circuits.Add(source, target, (int)Math.Clamp(count, 1, LinkCircuits.MostInRow));
                }
            }
        }
    }
}
