using System.CommandLine;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Bpd;

namespace NetAttack.Benchmarks.Sweep;

/// <summary>The BP sweep beside what the memory can do with an array of the same size as its messages.</summary>
internal static class SweepCommand
{
    private const int Repeats = 7;
    private const int LineBytes = 64;

    public static Command Create()
    {
        var networks = Input.Argument();
        var command = new Command(
            "sweep", "The BP sweep at each vector width, beside this machine's memory.") { networks };
        command.SetAction(parsed =>
        {
            Table.Header(
                "network",
                "threads",
                "ms at 128 bits",
                "at 256",
                "at 512",
                "ms for its accesses alone",
                "GB/s moved",
                "GB/s streaming");
            foreach (var input in Input.Expand(parsed.GetRequiredValue(networks)))
            {
                var core = new TwoCore(input.Load(), [], RunContext.Default);
                foreach (var threads in new[] { 1, Environment.ProcessorCount }.Distinct())
                {
                    Measure(input.Name, core, threads);
                }
            }
        });
        return command;
    }

    private static void Measure(string name, TwoCore core, int threads)
    {
        using var team = new WorkerTeam(threads);
        var run = RunContext.Default with { Team = team };
        Func<MessageKernel>[] widths = [() =>
            new MessageKernel<Lanes128>(), () => new MessageKernel<Lanes256>(), () => new MessageKernel<Lanes512>()];
        var states = widths.Select(width => new Beliefs(core, _ => WideFloat.Exp(12), 1, width, run)).ToArray();
        var sweeps = states.Select(beliefs => MedianSeconds(() => beliefs.Sweep(blend: false))).ToArray();

        // The same reads and writes in the same order, with no arithmetic and no pause between colours.
        var segments = states[0].Segments;
        var edges = states[0].Edges;
        var messages = LargeArray.Zeroed<int>(edges + 1);
        var accesses = MedianSeconds(() => team.For(segments.Length, (index, _) => Touch(segments[index], messages)));

        // Each message is read and written from both ends. Slots and weights are read, and odds are read and written.
        var bytes = (16.0 * edges) + segments.Sum(segment => (4.0 * segment.SlotCount) + (12.0 * segment.LaneCount));
        var milliseconds = sweeps.Append(accesses).Select(seconds => (object)(1000 * seconds));
        Table.Row([name, threads, .. milliseconds, bytes / sweeps.Min() / 1e9, Streaming(team) / 1e9]);
    }

    private static void Touch(Segment segment, int[] messages)
    {
        var slots = segment.Slots.AsSpan(0, segment.SlotCount);
        for (var at = 0; at < slots.Length; at++)
        {
            messages.Prefetch(slots[Math.Min(at + 128, slots.Length - 1)]);
            messages[slots[at]]++;
        }
    }

    // Bytes read and written each second, changing a gigabyte in place.
    private static double Streaming(WorkerTeam team)
    {
        var values = LargeArray.Zeroed<int>(1 << 28);
        return 8.0 * values.Length / MedianSeconds(() => team.ForRanges(values.Length, (start, end) =>
        {
            for (var at = start; at < end; at += LineBytes / sizeof(int)) values[at]++;
        }));
    }

    private static double MedianSeconds(Action work) =>
        Enumerable.Range(0, Repeats).Select(_ => Timing.Seconds(work)).Median();
}
