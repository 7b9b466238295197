using System.Diagnostics.Metrics;
using Dapper;
using NetAttack.Api.Infrastructure.Telemetry;
using NetAttack.Api.Storage.Database;
using Npgsql;

namespace NetAttack.Api.Workers;

/// <summary>The state of the queue, read from the database at each scrape, so every process reports the same.</summary>
internal sealed class QueueGauges
{
    private readonly DatabasePool database;

    public QueueGauges(IMeterFactory meters, DatabasePool database)
    {
        this.database = database;
        var meter = meters.Create(JobMetrics.MeterName);
        meter.CreateObservableGauge(
            "netattack.queue.depth", () => Read("count(*)", "queued"), "{job}", "Jobs that wait for a worker.");
        meter.CreateObservableGauge(
            "netattack.jobs.running", () => Read("count(*)", "running"), "{job}", "Jobs that a worker holds.");
        meter.CreateObservableGauge(
            "netattack.queue.oldest",
            () => Read("coalesce(extract(epoch FROM now() - min(created_at)), 0)", "queued"),
            "s",
            "Age of the job that has waited longest.");
    }

    private IEnumerable<Measurement<double>> Read(string aggregate, string status)
    {
        try
        {
            using var connection = database.OpenConnection();
            var query = $"SELECT ({aggregate})::float8 FROM netattack.jobs WHERE status = '{status}'";
            return [new Measurement<double>(connection.ExecuteScalar<double>(query, commandTimeout: 2))];
        }
        catch (NpgsqlException)
        {
            // No value is truer than zero while the database is away, and the other metrics still get out.
            return [];
        }
    }
}
