using System.Diagnostics.Metrics;

namespace NetAttack.Api.Infrastructure.Telemetry;

/// <summary>What this process has done with jobs since it started.</summary>
internal sealed class JobMetrics
{
    public const string MeterName = "NetAttack";

    private static readonly InstrumentAdvice<double> MillisecondsToADay = new()
    {
        HistogramBucketBoundaries = [0.01, 0.05, 0.25, 1, 5, 15, 60, 300, 900, 3600, 14_400, 86_400],
    };

    private readonly Histogram<double> waiting;
    private readonly Histogram<double> solving;
    private readonly Counter<long> ended;

    public JobMetrics(IMeterFactory meters)
    {
        var meter = meters.Create(MeterName);
        waiting = meter.CreateHistogram(
            "netattack.job.waiting", "s", "Time from acceptance to a start.", null, MillisecondsToADay);
        solving = meter.CreateHistogram("netattack.job.solving", "s", "Time to solve a job.", null, MillisecondsToADay);
        ended = meter.CreateCounter<long>(
            "netattack.jobs.ended", "{job}", "Jobs that succeeded, failed or were cancelled.");
        // An alert on the first failure needs a series that was there before it.
        foreach (var status in (string[])["succeeded", "failed", "cancelled"]) Ended(status, 0);
    }

    public void Started(TimeSpan waited) => waiting.Record(waited.TotalSeconds);

    public void Solved(string algorithm, TimeSpan time) =>
        solving.Record(time.TotalSeconds, new KeyValuePair<string, object?>("algorithm", algorithm));

    public void Ended(string status, int jobs = 1) =>
        ended.Add(jobs, new KeyValuePair<string, object?>("status", status));
}
