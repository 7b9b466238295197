using System.Text.Json;
using NetAttack.Core.Networks;
using NetAttack.Reports.Findings;
using NetAttack.Reports.Writers;
using NetAttack.Results;
using NetAttack.Solvers.Problems;

namespace NetAttack.Reports.Tables;

/// <summary>Writes the object that <see cref="ResultView"/> describes.</summary>
internal static class ResultDocument
{
    /// <param name="withNames">Lends the names for as long as the targets take to write.</param>
    public static async Task WriteAsync(
        JobResult result, Func<Func<ElementNames, Task>, Task> withNames, Outlet outlet)
    {
        await result.ReadAheadAsync();
        using var json = new JsonAnswer(outlet);
        json.Writer.WriteStartObject();
        json.WriteProperty("summary", result.Summary, ReportJson.Default.JobSummary);
        await withNames(names => WriteTargetsAsync(result, names, json));
        json.Writer.WritePropertyName("trajectory");
        await TrajectorySteps.Whole(result).WriteJsonAsync(json);
        json.Writer.WriteEndObject();
        await json.SendAsync();
    }

    private static async Task WriteTargetsAsync(JobResult result, ElementNames names, JsonAnswer json)
    {
        var scratch = new byte[NodeNames.ScratchBytes];
        await json.WriteArrayAsync("targets", BlocksAsync(ResultLayout.Target, Removal.Nodes), WriteNode);
        if (!result.Options.RemovesLinks) return;

        var links = BlocksAsync(ResultLayout.Target, Removal.Links).Zip(
            BlocksAsync(ResultLayout.OtherEnd, Removal.Links), (sources, targets) => sources.Zip(targets).ToArray());
        await json.WriteArrayAsync("links", links, (writer, link) =>
        {
            writer.WriteStartArray();
            WriteNode(writer, link.First);
            WriteNode(writer, link.Second);
            writer.WriteEndArray();
        });
        if (!result.Graph.Origin.HasLinkNames) return;
        await json.WriteArrayAsync("linkIds", links, (writer, link) =>
        {
            writer.WriteStartArray();
            foreach (var id in names.IdsOf(result, link.First, link.Second)) writer.WriteStringValue(id);
            writer.WriteEndArray();
        });

        void WriteNode(Utf8JsonWriter writer, int node) => writer.WriteStringValue(names.Nodes.Utf8(node, scratch));

        async IAsyncEnumerable<int[]> BlocksAsync(Column<int> column, Removal kind)
        {
            foreach (var (first, count) in JobResult.Blocks(0, result.CountOf(kind)))
                yield return await result.ReadAsync(column, first, count);
        }
    }
}
