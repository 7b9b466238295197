using System.Text;
using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Inputs;
using NetAttack.Jobs;
using NetAttack.Reports.Documents;
using NetAttack.Reports.Findings;
using NetAttack.Reports.Maps;
using NetAttack.Reports.Tables;
using NetAttack.Reports.Writers;
using NetAttack.Results;

namespace NetAttack.Cli;

/// <summary>A file that `solve` can write. Each holds what the service's route for it answers.</summary>
internal sealed record ResultFile(string Option, string Description, Func<JobResult, Network, Outlet, Task> Write)
{
    public static ResultFile[] All { get; } =
    [
        new("write-targets", "Write the nodes or links to remove, as CSV.", WriteTargetsAsync),
        new("write-curve", "Write the state after each removal, as CSV.", WriteCurveAsync),
        new("write-plot", "Write the plot of the harm, as SVG.", WritePlotAsync),
        new("write-components", "Write the piece that each node ends in, as CSV.", WriteComponentsAsync),
        new("write-alternatives", "Write the worst sets that --alternatives asked for, as CSV.", WriteAlternativesAsync)
        {
            Check = RequireAlternatives,
        },
        new("write-geojson", "Write every node and link with its state, for a GIS.", WriteGeoJsonAsync)
        {
            Check = (_, graph) => GeoJsonResult.Check(graph),
        },
        new("write-report", "Write the finding, the map and the list as one web page.", WriteReportAsync),
    ];

    /// <summary>Refuses, before it runs, a job that cannot give this file.</summary>
    public Action<JobOptions, NetworkFacts> Check { get; private init; } = (_, _) => { };

    private static void RequireAlternatives(JobOptions options, NetworkFacts _)
    {
        if (options.Alternatives is not null) return;
        throw new InputException("missing_option", "--write-alternatives needs --alternatives: how many to list.");
    }

    private static Task WriteTargetsAsync(JobResult result, Network network, Outlet outlet) =>
        result.Options.RemovesLinks
            ? new LinkTable(result, new ElementNames(network), search: null).WriteCsvAsync(outlet, escape: true)
            : new TargetTable(result, network.Names, search: null).WriteCsvAsync(outlet, escape: true);

    private static Task WriteCurveAsync(JobResult result, Network _, Outlet outlet) =>
        TrajectorySteps.Whole(result).WriteCsvAsync(outlet);

    private static async Task WritePlotAsync(JobResult result, Network _, Outlet outlet)
    {
        var steps = await TrajectorySteps.SelectAsync(result, 0, result.TargetCount, TrajectorySteps.PlotPoints);
        await outlet.Body.WriteAsync(Encoding.UTF8.GetBytes(await steps.PlotAsync()), outlet.Cancellation);
    }

    private static Task WriteComponentsAsync(JobResult result, Network network, Outlet outlet) =>
        new ComponentTable(result, network.Names).WriteCsvAsync(outlet, escape: true);

    private static Task WriteAlternativesAsync(JobResult result, Network network, Outlet outlet) =>
        new AlternativeTable(result, new ElementNames(network)).WriteCsvAsync(outlet, escape: true);

    private static async Task WriteGeoJsonAsync(JobResult result, Network network, Outlet outlet) =>
        await GeoJsonResult.WriteAsync(result, await DamageMap.OfAsync(result, network), outlet);

    private static async Task WriteReportAsync(JobResult result, Network network, Outlet outlet) =>
        await HtmlReport.WriteAsync(result, await DamageMap.OfAsync(result, network), outlet);
}
