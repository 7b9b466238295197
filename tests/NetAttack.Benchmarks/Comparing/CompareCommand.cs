using System.CommandLine;

namespace NetAttack.Benchmarks.Comparing;

/// <summary>
/// Runs two builds of the service in turns, so that whatever else the machine does falls on both alike.
/// </summary>
internal static class CompareCommand
{
    public static Command Create()
    {
        Argument<string> networks = new("networks")
        {
            Description = "The folder with P2P, Citation, Email and figures.json.",
        };
        Option<string> old = new("--old") { Description = Checkout.Help, DefaultValueFactory = _ => "d27f9dc" };
        Option<string?> current = new("--new")
        {
            Description = $"{Checkout.Help} Without it, the working tree is built.",
        };
        Option<string[]> rows = new("--rows")
        {
            Description = "Without it, all.",
            AllowMultipleArgumentsPerToken = true,
        };
        Option<int?> turns = new("--turns")
        {
            Description = "A figure is the median of this many. Without it, slow rows have fewer.",
        };
        rows.AcceptOnlyFromAmong([.. Rows.All("").Select(row => row.Name)]);
        turns.Validators.Add(given =>
        {
            if (given.GetValueOrDefault<int?>() < 1) given.AddError("--turns is at least 1.");
        });
        var command = new Command("compare", "This build against another, over HTTP.")
        {
            networks, old, current, rows, turns,
        };
        command.SetAction(async parsed =>
        {
            var scratch = Directory.CreateTempSubdirectory("netattack-compare-").FullName;
            try
            {
                Build BuildOf(string? revision, string name) => new(
                    Checkout.ProgramOf(revision, Path.Join(scratch, name)), Path.Join(scratch, $"{name}-data"));
                Build[] builds =
                    [BuildOf(parsed.GetRequiredValue(old), "old"), BuildOf(parsed.GetValue(current), "new")];
                var wanted = parsed.GetValue(rows) ?? [];
                Scores.PrintHeader();
                foreach (var row in Rows.All(parsed.GetRequiredValue(networks)))
                {
                    if (wanted.Length > 0 && !wanted.Contains(row.Name)) continue;
                    Scores.Print(row, await MeasureAsync(row, builds, parsed.GetValue(turns) ?? row.Turns));
                }
            }
            finally
            {
                Directory.Delete(scratch, recursive: true);
            }
        });
        return command;
    }

    // Each row has processes of its own, so its figures do not depend on which rows ran before it.
    private static async Task<Score[]> MeasureAsync(Row row, Build[] builds, int turns)
    {
        await using var old = new RunningService(builds[0]);
        await using var current = new RunningService(builds[1]);
        RunningService[] services = [old, current];
        await Task.WhenAll(services.Select(service => service.StartAsync()));
        foreach (var service in services)
        {
            foreach (var work in row.WarmUp) await RunAsync(work, service);
        }

        var scores = Array.ConvertAll(row.Works, work => new Score(work.Name, [], []));
        for (var turn = 0; turn < turns; turn++)
        {
            foreach (var (work, score) in row.Works.Zip(scores))
            {
                var oldGoesFirst = turn % 2 == 0;
                if (oldGoesFirst) score.Old.Add(await RunAsync(work, old));
                score.New.Add(await RunAsync(work, current));
                if (!oldGoesFirst) score.Old.Add(await RunAsync(work, old));
            }
        }
        return scores;
    }

    private static async Task<Outcome> RunAsync(Work work, RunningService service)
    {
        var outcome = await work.RunAsync(service);
        await service.SettleAsync();
        return outcome;
    }
}
