using System.Text;
using NetAttack.Core.Networks;
using NetAttack.Core.Parameters;
using NetAttack.Formats;
using NetAttack.Formats.Basics;
using NetAttack.Inputs;
using NetAttack.Jobs;
using NetAttack.Reports.Findings;
using NetAttack.Results;

namespace NetAttack.Tests.Support;

/// <summary>Runs a job as the command line does, from a file's text and options in the form of a query.</summary>
internal static class LocalJobs
{
    public static (Network Network, JobResult Result) Run(string file, string options)
    {
        var given = new Arguments([.. JobParameters.All, .. ReadingParameters.All]);
        foreach (var option in options.Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            var parts = option.Split('=', 2);
            given.AddText(parts[0], parts[1]);
        }

        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(file));
        var request = RequestReader.Read(new(stream), given, takesGraphId: false, new ReadLimits(), default);
        JobOptionRules.Check(given);
        var input = request.Build();
        var plan = JobPlan.Of(given, input.Facts, input.Network);
        return (input.Network, LocalResult.Solve(input, plan, threads: 1, progress: null, default));
    }

    public static Task<FindingView> FindingAsync(string file, string options)
    {
        var (network, result) = Run(file, options);
        return FindingText.OfAsync(result, new ElementNames(network));
    }
}
