using System.CommandLine;
using System.Text.Json;
using NetAttack.Core.Parameters;
using NetAttack.Core.Runtime;
using NetAttack.Jobs;
using NetAttack.Reports.Documents;
using NetAttack.Reports.Findings;
using NetAttack.Reports.Tables;
using NetAttack.Reports.Writers;
using NetAttack.Solvers.Problems;

namespace NetAttack.Cli;

/// <summary>`netattack weak FILE` lists the single points of failure, worst first.</summary>
internal sealed class WeakCommand : FileCommand
{
    public const string Verb = "weak";

    private static readonly Parameter<Removal> Remove =
        Parameter.Choice<Removal>("remove", "What fails.", example: Removal.Links, Removal.Nodes);

    private readonly Option<string?> list;

    public WeakCommand() : base(
        Verb,
        "Lists the nodes or links whose loss alone does harm, worst first.",
        [Remove, .. WeakPointQuery.Parameters]) =>
        list = AddFileOption("write-list", "Write the whole list, as CSV.");

    protected override async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        if (Files(parsed) is not [var file]) return Terminal.Fail(ExitCode.Misused, "weak takes a single FILE.");
        var listPath = parsed.GetValue(list);
        OutputFiles.CheckWritable([listPath], inputs: [file, NodesFile(parsed)]);
        var given = Given(parsed);
        var query = new WeakPointQuery(given);
        var input = await InputFiles.ReadAsync(file, NodesFile(parsed), given, cancellation);
        foreach (var warning in input.Facts.Origin.Warnings.Concat(query.Warnings(input.Facts))) Terminal.Warn(warning);

        var network = query.Apply(input.Network, input.Facts);
        var run = RunContext.Default with { Cancellation = cancellation };
        if (given.Get(Remove) == Removal.Links)
        {
            var links = WeakPointTables.OfLinks(network, query.BySupply, run);
            await AnswerAsync(links, "link", row => (row.CutOff, row.Unserved, NameOf(row, query.IsDirected)));
        }
        else
        {
            var nodes = WeakPointTables.OfNodes(network, query.BySupply, run);
            await AnswerAsync(nodes, "node", row => (row.CutOff, row.Unserved, row.Node));
        }
        return (int)ExitCode.Succeeded;

        async Task AnswerAsync<T>(
            ITable<T> table, string noun, Func<T, (int CutOff, double? Unserved, string Name)> read)
        {
            if (listPath is not null)
            {
                await OutputFiles.WriteAsync(
                    listPath, outlet => table.WriteCsvAsync(outlet, escape: true), cancellation);
            }
            if (AsJson(parsed))
            {
                var all = await table.PageAsync(0, int.MaxValue);
                await Terminal.WriteJsonAsync(outlet => WriteJsonAsync(all, outlet), cancellation);
                return;
            }

            var page = await table.PageAsync(0, (int)given.Get(Top));
            var piece = query.IsDirected ? "a strong component" : "a piece of the network";
            var harm = query.BySupply ? "adds unserved demand" : $"splits {piece}";
            Console.WriteLine($"The network has {ElementNames.Counted(page.Total, noun)} whose loss alone {harm}.");
            Console.WriteLine("The list is complete, but several failures together may do far more.");
            var rows = page.Items.Select(read).Select((row, at) => new[]
            {
                $"{at + 1}", row.Unserved is { } amount ? TextTable.Amount(amount) : $"{row.CutOff:N0}", row.Name,
            });
            var heading = query.BySupply ? TextTable.UnservedHeading(input.Facts) : "nodes cut off";
            Terminal.Print(new(["rank", heading, noun], [.. rows], page.Total), "see --top, or --write-list FILE.");
        }
    }

    private static async Task WriteJsonAsync<T>(Slice<T> rows, Outlet outlet)
    {
        using var json = new JsonAnswer(outlet);
        JsonSerializer.Serialize(json.Writer, rows, typeof(Slice<T>), ReportJson.Default);
        await json.SendAsync();
    }

    private static string NameOf(WeakLinkRow row, bool directed) =>
        TextTable.LinkName(row.Source, row.Target, row.Ids, directed);
}
