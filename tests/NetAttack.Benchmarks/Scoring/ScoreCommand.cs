using System.CommandLine;

namespace NetAttack.Benchmarks.Scoring;

/// <summary>Runs the score table's cases, and compares them with the checked-in table or rewrites it.</summary>
internal sealed record ScoreCommand(string TablePath, string NetworkFolder, bool IsQuick, int? Seeds)
{
    public static Command Create()
    {
        var goals = new Argument<string[]>("goals") { Description = "The goals to run. The default is all of them." };
        goals.AcceptOnlyFromAmong([.. ScoreCases.All.Select(row => row.Goal).Distinct()]);
        var match = new Option<string>("--match") { Description = "Only the cases whose name holds this text." };
        var quick = new Option<bool>("--quick") { Description = "Only the cases that CI runs, with one seed." };
        var seeds = new Option<int?>("--seeds") { Description = "How many seeds to run, in place of each case's own." };
        var write = new Option<bool>("--write") { Description = "Records the rows that were run in the table." };
        var table = new Option<string>("--table")
        {
            Description = "The table's file.",
            DefaultValueFactory = _ => "tests/NetAttack.Benchmarks/Scoring/scores.tsv",
        };
        var networks = new Option<string>("--networks")
        {
            Description = "A folder of public networks. A case whose network is not there is skipped.",
            DefaultValueFactory = _ => "../shared/networks",
        };
        var command = new Command("score", "Every goal's quality and work, against the checked-in table.")
        {
            goals, match, quick, seeds, write, table, networks,
        };
        command.SetAction(parsed =>
        {
            var named = parsed.GetValue(goals) ?? [];
            var cases = ScoreCases.All
                .Where(row => named.Length == 0 || named.Contains(row.Goal))
                .Where(row => row.Name.Contains(parsed.GetValue(match) ?? "", StringComparison.Ordinal));
            var scoring = new ScoreCommand(
                parsed.GetRequiredValue(table),
                parsed.GetRequiredValue(networks),
                parsed.GetValue(quick),
                parsed.GetValue(seeds));
            return scoring.Run(cases, parsed.GetValue(write));
        });
        return command;
    }

    private int Run(IEnumerable<ScoreCase> cases, bool writes)
    {
        ScoreCase[] chosen = [.. cases.Where(row => (row.IsQuick || !IsQuick) && SourceOf(row) is not null)];
        if (chosen.Length == 0) return Refuse("No case matches.");
        if (Seeds < 1) return Refuse("--seeds must be at least 1.");
        if (writes && IsQuick) return Refuse("The quick part runs one seed, which is too few to record.");
        if (!writes && !File.Exists(TablePath))
        {
            return Refuse($"{TablePath} is missing. Run from the repository's root.");
        }

        var recorded = ScoreRow.Read(TablePath);
        Table.Header("goal", "case", "recorded", "now", "change", "noise", "work", "CPU s", "worse");
        var outcomes = Array.ConvertAll(chosen, row => Measure(row, recorded.Find(old => old.IsFor(row))));

        Console.WriteLine();
        Table.Header("goal", "rows", "change", "noise", "work", "CPU s", "worse");
        var worseGoals = outcomes.GroupBy(outcome => outcome.Measured.Goal).Count(goal => !Judge(goal));
        if (!writes) return worseGoals == 0 ? 0 : 1;

        ScoreRow[] newestFirst = [.. outcomes.Select(outcome => outcome.Measured), .. recorded];
        var rows = ScoreCases.All.Select(row => newestFirst.FirstOrDefault(known => known.IsFor(row)));
        ScoreRow.Write(TablePath, rows.OfType<ScoreRow>());
        return 0;
    }

    private string? SourceOf(ScoreCase row)
    {
        if (row.IsGenerated) return row.Network;
        if (!Directory.Exists(NetworkFolder)) return null;
        return Directory.EnumerateFiles(NetworkFolder, $"{row.Network}.*").FirstOrDefault();
    }

    private CaseOutcome Measure(ScoreCase row, ScoreRow? recorded)
    {
        var started = Environment.CpuUsage.TotalTime;
        var seeds = Enumerable.Range(1, Seeds ?? (IsQuick ? 1 : row.Seeds));
        var measured = new ScoreRow(row.Goal, row.Name, [.. seeds.Select(seed => row.Run(SourceOf(row)!, seed))]);
        var seconds = (Environment.CpuUsage.TotalTime - started).TotalSeconds;

        var comparison = recorded is null ? null : new Comparison([(recorded, measured)]) { IsSingleRow = true };
        string[] losses = [.. comparison?.Losses() ?? ["not in the table"]];
        var before = recorded is null ? "" : MeanScore(recorded.Runs.Take(measured.Runs.Length));
        Table.Row([row.Goal, row.Name, before, MeanScore(measured.Runs), .. Cells(comparison, seconds, losses)]);
        return new CaseOutcome(recorded, measured, seconds, losses);
    }

    /// <summary>Prints a goal's line, and returns whether the goal is as good as recorded.</summary>
    private static bool Judge(IGrouping<string, CaseOutcome> goal)
    {
        var pairs = goal.Where(row => row.Recorded is not null).Select(row => (row.Recorded!, row.Measured)).ToList();
        var comparison = pairs.Count == 0 ? null : new Comparison(pairs);
        var ofRows = goal.SelectMany(row => row.Losses.Select(loss => $"{row.Measured.Name}: {loss}"));
        string[] losses = [.. comparison?.Losses() ?? [], .. ofRows];
        Table.Row([goal.Key, goal.Count(), .. Cells(comparison, goal.Sum(row => row.CpuSeconds), losses)]);
        return losses.Length == 0;
    }

    private static object[] Cells(Comparison? comparison, double seconds, string[] losses) =>
    [
        Percent(comparison?.ScoreChange),
        Percent(comparison?.Noise),
        Percent(comparison?.WorkChange),
        seconds,
        string.Join("; ", losses),
    ];

    private static string MeanScore(IEnumerable<RunScore> runs) => $"{runs.Average(run => run.Score):#,0.##}";

    private static string Percent(double? logRatio) =>
        logRatio is { } change ? $"{Math.Exp(change) - 1:+0.00%;-0.00%;0}" : "";

    private static int Refuse(string reason)
    {
        Console.Error.WriteLine(reason);
        return 2;
    }

    private sealed record CaseOutcome(ScoreRow? Recorded, ScoreRow Measured, double CpuSeconds, string[] Losses);
}
