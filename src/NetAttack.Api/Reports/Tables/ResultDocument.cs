using NetAttack.Api.Reports.Writers;
using NetAttack.Api.Storage.Results;
using NetAttack.Core.Networks;

namespace NetAttack.Api.Reports.Tables;

/// <summary>Writes the object that <see cref="ResultView"/> describes.</summary>
internal static class ResultDocument
{
    /// <param name="withNames">Lends the node names for as long as the targets take to write.</param>
    public static async Task WriteAsync(StoredResult result, Func<Func<NodeNames, Task>, Task> withNames, Outlet outlet)
    {
        using var json = new JsonAnswer(outlet);
        json.Writer.WriteStartObject();
        json.WriteProperty("summary", result.Summary);
        await withNames(names => WriteTargetsAsync(result, names, json));
        json.Writer.WritePropertyName("trajectory");
        await TrajectorySteps.Whole(result).WriteJsonAsync(json);
        json.Writer.WriteEndObject();
        await json.SendAsync();
    }

    private static Task WriteTargetsAsync(StoredResult result, NodeNames names, JsonAnswer json)
    {
        var scratch = new byte[NodeNames.ScratchBytes];
        return json.WriteArrayAsync("targets", BlocksAsync(), (writer, node) => writer.WriteStringValue(names.Utf8(node, scratch)));

        async IAsyncEnumerable<int[]> BlocksAsync()
        {
            foreach (var (first, count) in StoredResult.Blocks(0, result.TargetCount))
                yield return await result.ReadAsync(ResultLayout.Target, first, count);
        }
    }
}
