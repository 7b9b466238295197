using System.Diagnostics;

namespace NetAttack.Benchmarks.Solving;

/// <summary>Where one thread's time went: to tasks that could have run side by side, or to serial work.</summary>
internal sealed class TaskProfile
{
    // The seconds of each task, by batch.
    private readonly List<double[]> batches = [];

    public double Seconds { get; set; }

    /// <summary>The share outside any batch of several tasks. The collector's pauses are serial too.</summary>
    public double SerialShare => 1 - (TaskSeconds / Seconds);

    /// <summary>The tasks in a batch: the median, by time.</summary>
    public int Tasks
    {
        get
        {
            var left = TaskSeconds / 2;
            foreach (var batch in batches.OrderBy(batch => batch.Length))
            {
                left -= batch.Sum();
                if (left <= 0) return batch.Length;
            }
            return 1;
        }
    }

    private double TaskSeconds => batches.Sum(batch => batch.Sum());

    /// <summary>Runs a batch on the caller, and gives each task's seconds.</summary>
    public static double[] Time(int tasks, Action<int, int> body)
    {
        var seconds = new double[tasks];
        for (var task = 0; task < tasks; task++)
        {
            var startedAt = Stopwatch.GetTimestamp();
            var paused = GC.GetTotalPauseDuration();
            body(task, 0);
            seconds[task] = (Stopwatch.GetElapsedTime(startedAt) - (GC.GetTotalPauseDuration() - paused)).TotalSeconds;
        }
        return seconds;
    }

    public void Add(double[] batch)
    {
        if (batch.Length > 1) batches.Add(batch);
    }

    /// <summary>
    /// If each task went to the first idle core, and cores neither waited to wake nor shared memory's bandwidth.
    /// </summary>
    public double SpeedUp(int cores) => Seconds / (Seconds - TaskSeconds + batches.Sum(batch => Span(batch, cores)));

    private static double Span(double[] batch, int cores)
    {
        var ends = new double[cores];
        foreach (var seconds in batch) ends[Array.IndexOf(ends, ends.Min())] += seconds;
        return ends.Max();
    }
}
