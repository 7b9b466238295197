using System.Globalization;

namespace NetAttack.Benchmarks.Scoring;

/// <summary>What a case achieved with seeds 1, 2 and so on: one line of the table's file.</summary>
internal sealed record ScoreRow(string Goal, string Name, RunScore[] Runs)
{
    private const string Header = "goal\tcase\tscores\tproved\tlower bounds\twork";
    private const string None = "-";

    public static List<ScoreRow> Read(string path) =>
        File.Exists(path) ? [.. File.ReadLines(path).Skip(1).Where(line => line.Length > 0).Select(Parse)] : [];

    /// <summary>A blank line parts the goals, so that changes to different goals merge without conflict.</summary>
    public static void Write(string path, IEnumerable<ScoreRow> rows)
    {
        var goals = rows.GroupBy(row => row.Goal).Select(goal => string.Join('\n', goal.Select(row => row.Line())));
        File.WriteAllText(path, string.Join("\n\n", goals.Prepend(Header)) + "\n");
    }

    public bool IsFor(ScoreCase asked) => Goal == asked.Goal && Name == asked.Name;

    private static ScoreRow Parse(string line)
    {
        var cells = line.Split('\t');
        var scores = Numbers(cells[2]);
        var proofs = Numbers(cells[3]);
        var bounds = Numbers(cells[4]);
        var work = Numbers(cells[5]);
        var runs = scores
            .Select((score, at) => new RunScore(score!.Value, proofs[at] > 0, bounds[at], (long?)work[at]));
        return new ScoreRow(cells[0], cells[1], [.. runs]);
    }

    private static double?[] Numbers(string cell) => Array.ConvertAll(
        cell.Split(' '), text => text == None ? (double?)null : double.Parse(text, CultureInfo.InvariantCulture));

    private string Line() => string.Join('\t',
        Goal,
        Name,
        Cell(run => run.Score),
        Cell(run => run.IsProved ? 1 : 0),
        Cell(run => run.LowerBound),
        Cell(run => run.Work));

    private string Cell(Func<RunScore, double?> figure) =>
        string.Join(' ', Runs.Select(run => figure(run)?.ToString("0.####", CultureInfo.InvariantCulture) ?? None));
}
