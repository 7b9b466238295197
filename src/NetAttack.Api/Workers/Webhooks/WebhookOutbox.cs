using Dapper;
using NetAttack.Api.Storage.Database;

namespace NetAttack.Api.Workers.Webhooks;

/// <param name="Attempts">Counts the attempt in hand.</param>
internal sealed record Webhook(Guid Id, Guid JobId, string Owner, string Url, string Body, int Attempts);

/// <summary>
/// The calls that are owed. A trigger on the jobs table writes them; any number of processes deliver them.
/// </summary>
internal sealed class WebhookOutbox(DatabasePool database)
{
    /// <summary>Takes calls that are due. They fall due again after the lease, in case this process dies.</summary>
    /// <param name="busy">The owner of each call that this process is making.</param>
    /// <param name="most">The most calls that it may make at once for one owner.</param>
    public async Task<IEnumerable<Webhook>> ClaimAsync(
        string[] busy, int most, TimeSpan lease, CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        return await connection.QueryAsync<Webhook>("""
            WITH due AS (
                SELECT id, owner, row_number() OVER (PARTITION BY owner ORDER BY due_at) AS place
                FROM netattack.webhooks WHERE due_at <= now())
            UPDATE netattack.webhooks SET attempts = attempts + 1, due_at = now() + @lease
            WHERE id = ANY (ARRAY(
                SELECT id FROM netattack.webhooks
                WHERE due_at <= now() AND id IN (
                    SELECT id FROM due WHERE place + cardinality(array_positions(@busy, owner)) <= @most)
                FOR UPDATE SKIP LOCKED))
            RETURNING id, job_id AS jobId, owner, url, body, attempts
            """, new { busy, most, lease });
    }

    public Task RemoveAsync(Webhook webhook) =>
        ExecuteAsync("DELETE FROM netattack.webhooks WHERE id = @Id", new { webhook.Id });

    public Task PostponeAsync(Webhook webhook, TimeSpan delay) => ExecuteAsync(
        "UPDATE netattack.webhooks SET due_at = now() + @delay WHERE id = @Id AND attempts = @Attempts",
        new { webhook.Id, webhook.Attempts, delay });

    private async Task ExecuteAsync(string sql, object parameters)
    {
        await using var connection = await database.OpenConnectionAsync();
        await connection.ExecuteAsync(sql, parameters);
    }
}
