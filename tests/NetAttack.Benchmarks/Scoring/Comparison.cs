namespace NetAttack.Benchmarks.Scoring;

/// <summary>
/// Measured rows against recorded ones. A change is a mean difference of logarithms, so 0.01 is about 1% more. Noise
/// comes from the spread of the recorded seeds alone, so that an erratic search cannot widen its own tolerance.
/// </summary>
internal sealed record Comparison(IReadOnlyList<(ScoreRow Recorded, ScoreRow Measured)> Rows)
{
    // Three seeds often agree by chance, and the next is then worse by one node.
    private const double LeastDeviation = 0.003;

    // Deviations from three seeds are rough, and there are many rows, so a single row gets more room than a goal.
    private const double StandardErrorsForGoal = 2.5;
    private const double StandardErrorsForRow = 5;
    private const double LeastNoiseForRow = 0.03;

    private const double MostAddedWork = 0.1;
    private const double MostLostBound = 0.01;

    public double ScoreChange => Change(run => run.Score) ?? 0;

    public double? WorkChange => Change(run => run.Work);

    /// <summary>The most by which the score may rise.</summary>
    public double Noise => IsSingleRow
        ? Math.Max(LeastNoiseForRow, StandardErrorsForRow * StandardError)
        : StandardErrorsForGoal * StandardError;

    /// <summary>Whether this judges one row of a goal. Its work and bound are judged with the whole goal.</summary>
    public bool IsSingleRow { get; init; }

    private double StandardError => Math.Sqrt(Rows.Sum(row => Variance(row.Recorded, row.Measured))) / Rows.Count;

    /// <summary>What is worse by more than noise.</summary>
    public IEnumerable<string> Losses()
    {
        if (ScoreChange > Noise) yield return "score";
        if (Rows.Any(row => IsAlwaysProved(row.Recorded) && !IsAlwaysProved(row.Measured))) yield return "proof";
        if (IsSingleRow) yield break;
        if (WorkChange > MostAddedWork) yield return "work";
        if (Change(run => run.LowerBound) < -MostLostBound) yield return "lower bound";
    }

    private static bool IsAlwaysProved(ScoreRow row) => row.Runs.All(run => run.IsProved);

    // The variance of the difference between the two rows' means.
    private static double Variance(ScoreRow recorded, ScoreRow measured)
    {
        var logs = Array.ConvertAll(recorded.Runs, run => Math.Log(run.Score));
        var mean = logs.Average();
        var ofOneRun = logs.Sum(log => (log - mean) * (log - mean)) / Math.Max(1, logs.Length - 1);
        var shares = (1.0 / Math.Min(recorded.Runs.Length, measured.Runs.Length)) + (1.0 / measured.Runs.Length);
        return Math.Max(ofOneRun, LeastDeviation * LeastDeviation) * shares;
    }

    // Seeds are paired, so a run that repeats exactly shows no change. Null if no row has the figure on both sides.
    private double? Change(Func<RunScore, double?> figure)
    {
        return Rows.Average(row =>
            MeanLog(row.Measured.Runs) - MeanLog(row.Recorded.Runs.Take(row.Measured.Runs.Length)));

        double? MeanLog(IEnumerable<RunScore> runs) =>
            runs.Average(run => figure(run) is > 0 and var value ? Math.Log(value) : (double?)null);
    }
}
