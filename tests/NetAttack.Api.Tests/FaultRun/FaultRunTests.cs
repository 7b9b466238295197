using System.Diagnostics;
using System.Globalization;
using NetAttack.Api.Tests.Support;
using Xunit.Abstractions;

namespace NetAttack.Api.Tests.FaultRun;

/// <summary>
/// The long fault run that docs/operations.md describes. The seed fixes which faults come, in what order for each
/// target and for how long. Faults on different targets overlap, as the machine's timing has it.
/// </summary>
public sealed class FaultRunTests(ITestOutputHelper output)
{
    /// <summary>How many faults may be under way or waiting for their target.</summary>
    private const int Lookahead = 60;

    private static readonly TimeSpan LeastGap = TimeSpan.FromMilliseconds(400);

    [LinuxFact(Privilege.Mount, variable: "NETATTACK_FAULTS")]
    public async Task No_accepted_job_is_lost_doubled_or_stuck()
    {
        var seed = Variable("NETATTACK_SEED") ?? 1;
        await using var deployment = new FaultyDeployment();
        await deployment.StartAsync();
        await using var load = new JobLoad(deployment);
        var clock = Stopwatch.StartNew();

        var faults = Fault.Draw(new Random(seed)).Take(Variable("NETATTACK_FAULTS")!.Value).ToList();
        await Eventually.TrueAsync(() => load.Accepted >= 10);
        faults = faults[..await InjectAsync(faults, deployment, load, clock)];
        await load.StopAsync();

        output.WriteLine($"Seed {seed}: {faults.Count} faults in {clock.Elapsed.TotalMinutes:0.0} minutes");
        foreach (var (kind, count) in faults.CountBy(fault => fault.Kind).OrderBy(entry => entry.Key))
            output.WriteLine($"{count,5} {kind}");
        output.WriteLine(await load.VerifyAsync());
    }

    private static int? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;

    /// <returns>How many were injected, which is all of them unless NETATTACK_MINUTES ends the run first.</returns>
    private async Task<int> InjectAsync(
        List<Fault> faults, FaultyDeployment deployment, JobLoad load, Stopwatch clock)
    {
        var lastOnTarget = new Dictionary<int, Task>();
        var unfinished = new List<Task>();
        var minutes = Variable("NETATTACK_MINUTES") ?? int.MaxValue;
        var index = 0;
        for (; index < faults.Count && clock.Elapsed.TotalMinutes < minutes; index++)
        {
            var fault = faults[index];
            if (unfinished.Count == Lookahead)
            {
                var finished = await Task.WhenAny(unfinished);
                unfinished.Remove(finished);
                await finished;
            }
            var previous = lastOnTarget.GetValueOrDefault(fault.Target, Task.CompletedTask);
            lastOnTarget[fault.Target] = InjectAfterAsync(previous, index, fault);
            unfinished.Add(lastOnTarget[fault.Target]);
            await Task.Delay(LeastGap);
        }
        await Task.WhenAll(unfinished);
        return index;

        async Task InjectAfterAsync(Task previous, int position, Fault fault)
        {
            await previous;
            var start = clock.Elapsed;
            await deployment.InjectAsync(fault);
            output.WriteLine($"{position + 1} {fault} from {start} to {clock.Elapsed}, {load.Accepted} accepted");
            await Task.Delay(fault.Pause);
        }
    }
}
