using NetAttack.Core;
using NetAttack.Reports.Findings;
using NetAttack.Reports.Tables;
using NetAttack.Reports.Writers;
using NetAttack.Results;

namespace NetAttack.Cli;

/// <summary>The files that a command line asked for. Each is what the service's route of that name answers.</summary>
internal sealed record OutputFiles(
    string? Targets, string? Curve, string? Plot, string? Components, string? Alternatives)
{
    /// <summary>
    /// Refuses before the solve what would fail after it, or would overwrite something that this run uses.
    /// </summary>
    public void CheckWritable(string?[] inputs)
    {
        var taken = inputs.OfType<string>().Where(File.Exists).Select(Path.GetFullPath).ToHashSet();
        foreach (var path in new[] { Targets, Curve, Plot, Components, Alternatives }.OfType<string>())
        {
            var fault =
                path.Length == 0 || Directory.Exists(path) ? "it is not a file's name"
                : !taken.Add(Path.GetFullPath(path)) ? "this command already uses it"
                : !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))) ? "its folder is not there"
                : null;
            if (fault is not null) throw new IOException($"Cannot write {UserText.Quote(path)}: {fault}.");
        }
    }

    public async Task WriteAsync(JobResult result, ElementNames names, CancellationToken cancellation)
    {
        await WriteAsync(Targets, outlet => result.Options.RemovesLinks
            ? new LinkTable(result, names, null).WriteCsvAsync(outlet, escape: true)
            : new TargetTable(result, names.Nodes, null).WriteCsvAsync(outlet, escape: true));
        await WriteAsync(Curve, outlet => TrajectorySteps.Whole(result).WriteCsvAsync(outlet));
        await WriteAsync(Components, outlet => new ComponentTable(result, names.Nodes).WriteCsvAsync(outlet, true));
        await WriteAsync(Alternatives, outlet => new AlternativeTable(result, names).WriteCsvAsync(outlet, true));
        if (Plot is null) return;
        var steps = await TrajectorySteps.SelectAsync(result, 0, result.TargetCount, TrajectorySteps.PlotPoints);
        await File.WriteAllTextAsync(Plot, await steps.PlotAsync(), cancellation);

        async Task WriteAsync(string? path, Func<Outlet, Task> write)
        {
            if (path is null) return;
            await using var file = File.Create(path);
            await write(new Outlet(file, cancellation));
        }
    }
}
