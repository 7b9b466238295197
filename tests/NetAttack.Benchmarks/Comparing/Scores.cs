namespace NetAttack.Benchmarks.Comparing;

/// <summary>Every turn of one work on both builds.</summary>
internal sealed record Score(string Name, List<Outcome> Old, List<Outcome> New)
{
    public double OldFigure => Old.Select(outcome => outcome.Figure).Median();

    public double NewFigure => New.Select(outcome => outcome.Figure).Median();

    /// <summary>How much larger the new build's set is, as a share.</summary>
    public double Growth => ((double)New[0].Size / Old[0].Size) - 1;

    public bool HasSameSets => Old.Concat(New).All(outcome => outcome.Digest == Old[0].Digest);
}

/// <summary>Prints the comparison. A ratio above 1 is in the new build's favour.</summary>
internal static class Scores
{
    public static void PrintHeader() => Table.Header("work", "old", "new", "ratio", "target", "sets", "met");

    public static void Print(Row row, Score[] scores)
    {
        var ratio = Math.Exp(scores.Average(score => Math.Log(Ratio(row, score))));
        var met = ratio >= row.Target && scores.All(score => score.Growth <= row.Slack) ? "yes" : "no";
        var target = $"{row.Target}×, sets {(row.Slack == 0 ? "no worse" : $"within {row.Slack:0.##%}")}";
        if (scores is [var only])
        {
            PrintScore(row, $"{row.Title}: {only.Name}", only, target, met);
            return;
        }
        Table.Row($"{row.Title}: geometric mean", "", "", $"{ratio:F2}×", target, "", met);
        foreach (var score in scores) PrintScore(row, $"· {score.Name}", score, "", "");
    }

    private static void PrintScore(Row row, string title, Score score, string target, string met)
    {
        var ratio = $"{Ratio(row, score):F2}×";
        Table.Row(title, Format(row, score.OldFigure), Format(row, score.NewFigure), ratio, target, Sets(score), met);
    }

    private static double Ratio(Row row, Score score) =>
        row.Unit == Unit.JobsPerSecond ? score.NewFigure / score.OldFigure : score.OldFigure / score.NewFigure;

    private static string Sets(Score score) => score.HasSameSets
        ? $"the same, {score.New[0].Size:N0}"
        : $"{score.Old[0].Size:N0} → {score.New[0].Size:N0} ({score.Growth:+0.000%;-0.000%;0%})";

    private static string Format(Row row, double figure) => row.Unit switch
    {
        Unit.Mebibytes => $"{figure:N0} MiB",
        Unit.JobsPerSecond => $"{figure:F1} a second",
        _ => figure < 1 ? $"{1000 * figure:F0} ms" : $"{figure:F2} s",
    };
}
