using NetAttack.Reports.Plots;
using NetAttack.Reports.Writers;
using NetAttack.Results;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;

namespace NetAttack.Reports.Tables;

/// <summary>Chosen steps of a result's trajectory, in each of the forms that they are sent in.</summary>
/// <param name="blocks">The steps, ascending, in groups that can be read together.</param>
internal sealed class TrajectorySteps(JobResult result, IEnumerable<int[]> blocks)
{
    /// <summary>As many steps as a plot can show.</summary>
    public const int PlotPoints = 2000;

    public static TrajectorySteps Whole(JobResult result) => Between(result, 0, result.TargetCount);

    /// <summary>Both ends included. With <paramref name="points"/>, thinned to at most that many.</summary>
    public static async Task<TrajectorySteps> SelectAsync(JobResult result, int from, int to, long? points)
    {
        var count = to - from + 1;
        if (points is null || points >= count) return Between(result, from, to);

        var kept = Thinning.Steps(await result.ReadAsync(ResultLayout.Largest, from, count), (int)points);
        return new(result, kept.Select(step => from + step).Chunk(ResultLayout.BlockRows));
    }

    /// <summary>Writes the object that <see cref="TrajectoryView"/> describes.</summary>
    public async Task WriteJsonAsync(JsonAnswer json)
    {
        json.Writer.WriteStartObject();
        await json.WriteNumbersAsync("removed", blocks.ToAsyncEnumerable(), SpellCount);
        await json.WriteNumbersAsync(
            "t", blocks.ToAsyncEnumerable(), (step, text) => ShortestNumber.Spell(Time(step), text));
        await json.WriteNumbersAsync("largest", ReadAsync(ResultLayout.Largest), SpellCount);
        await json.WriteNumbersAsync(
            "g", ReadAsync(ResultLayout.Largest), (size, text) => ShortestNumber.Spell(Share(size), text));
        await json.WriteNumbersAsync("secondLargest", ReadAsync(ResultLayout.SecondLargest), SpellCount);
        await json.WriteNumbersAsync("loops", ReadAsync(ResultLayout.Loops), SpellCount);
        await json.WriteNumbersAsync("cost", ReadAsync(ResultLayout.Spent), ShortestNumber.Spell);
        if (result.HasPairs) await json.WriteNumbersAsync("pairs", ReadAsync(ResultLayout.Pairs), ShortestNumber.Spell);
        if (result.HasSupply)
        {
            await json.WriteNumbersAsync("unserved", ReadAsync(ResultLayout.Unserved), ShortestNumber.Spell);
        }
        if (await result.ReadSpectrumAsync() is { } spectrum)
        {
            json.WriteProperty("eigenvalue", spectrum, ReportJson.Default.Spectrum);
        }
        if (await result.ReadEfficiencyAsync() is { } efficiency)
        {
            json.WriteProperty("efficiency", efficiency, ReportJson.Default.EfficiencyCurve);
        }
        if (await result.ReadRunsAsync() is { } runs) json.WriteProperty("runs", runs, ReportJson.Default.RunBand);
        json.Writer.WriteEndObject();

        static int SpellCount(int count, Span<byte> text) => ShortestNumber.Spell(count, text);
    }

    /// <summary>The eigenvalue and the efficiency are empty at the steps where they were not computed.</summary>
    public async Task WriteCsvAsync(Outlet outlet)
    {
        var spectrum = await result.ReadSpectrumAsync();
        var efficiency = await result.ReadEfficiencyAsync();
        var header = "removed,t,largest,g,secondLargest,loops,cost" + (spectrum is null ? "" : ",eigenvalue")
            + (result.HasPairs ? ",pairs" : "") + (efficiency is null ? "" : ",efficiency")
            + (result.HasSupply ? ",unserved" : "");
        var csv = new CsvAnswer(outlet, header, escape: false);
        foreach (var steps in blocks)
        {
            var largest = await result.ReadAsync(ResultLayout.Largest, steps);
            var second = await result.ReadAsync(ResultLayout.SecondLargest, steps);
            var loops = await result.ReadAsync(ResultLayout.Loops, steps);
            var spent = await result.ReadAsync(ResultLayout.Spent, steps);
            var pairs = result.HasPairs ? await result.ReadAsync(ResultLayout.Pairs, steps) : null;
            var unserved = await result.ReadUnservedAsync(steps);
            for (var at = 0; at < steps.Length; at++)
            {
                csv.Number(steps[at]).Number(Time(steps[at])).Number(largest[at]).Number(Share(largest[at]))
                    .Number(second[at]).Number(loops[at]).Number(spent[at]);
                if (spectrum is not null) csv.Optional(ValueAt(steps[at], spectrum.Removed, spectrum.Value));
                if (pairs is not null) csv.Number(pairs[at]);
                if (efficiency is not null) csv.Optional(ValueAt(steps[at], efficiency.Removed, efficiency.Value));
                await csv.NumberIfAny(unserved?[at]).EndRowAsync();
            }
        }
        await csv.SendAsync();
    }

    public async Task<string> PlotAsync()
    {
        var run = result.Options.Label ?? result.Options.Algorithm;
        var title = result.Graph.Name is { } graph ? $"{graph}: {run}" : run;
        int[] steps = [.. blocks.SelectMany(block => block)];
        int? linkCount = result.Options.RemovesLinks ? result.ItemCount : null;
        if (result is { Options.Objective: Objective.Supply, Summary.Demand: > 0 and var demand })
        {
            var unserved = await ReadAsync(ResultLayout.Unserved).SelectMany(block => block).ToArrayAsync();
            var shares = Array.ConvertAll(unserved, amount => (decimal)(amount / demand));
            return TrajectoryPlot.Svg(result.NodeCount, steps, ("Share of demand unserved", shares), title, linkCount);
        }
        var largest = await ReadAsync(ResultLayout.Largest).SelectMany(block => block).ToArrayAsync();
        return TrajectoryPlot.Svg(result.NodeCount, steps, largest, title, linkCount);
    }

    private static double? ValueAt(int step, int[] steps, double[] values) =>
        Array.BinarySearch(steps, step) is >= 0 and var sample ? values[sample] : null;

    private static TrajectorySteps Between(JobResult result, int from, int to) =>
        new(result, JobResult.Blocks(from, to - from + 1)
            .Select(block => Enumerable.Range(block.First, block.Count).ToArray()));

    private double Time(int step) => (double)step / Math.Max(1, result.ItemCount);

    private double Share(int count) => (double)count / result.NodeCount;

    private async IAsyncEnumerable<T[]> ReadAsync<T>(Column<T> column) where T : unmanaged
    {
        foreach (var steps in blocks) yield return await result.ReadAsync(column, steps);
    }
}
