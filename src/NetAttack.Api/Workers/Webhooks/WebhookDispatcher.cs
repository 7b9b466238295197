using NetAttack.Api.Infrastructure.Settings;
using Npgsql;

namespace NetAttack.Api.Workers.Webhooks;

/// <summary>
/// Delivers the outbox, at least once. Each owner has its own slots, so a slow receiver holds up no other owner.
/// </summary>
internal sealed partial class WebhookDispatcher(
    ServiceSettings settings, WebhookOutbox outbox, WebhookSender sender, ILogger<WebhookDispatcher> log)
        : BackgroundService
{
    private const int MostForEachOwner = 64;

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan LongestDelay = TimeSpan.FromHours(6);

    /// <summary>Doubles with each attempt. The jitter spreads out the calls that one outage has bunched.</summary>
    public static TimeSpan Backoff(TimeSpan first, int attempts, TimeSpan? asked)
    {
        var seconds = first.TotalSeconds * Math.Pow(2, attempts - 1) * (1 + Random.Shared.NextDouble() / 4);
        return TimeSpan.FromSeconds(Math.Min(Math.Max(seconds, asked?.TotalSeconds ?? 0), LongestDelay.TotalSeconds));
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // Without an allow-list this process could deliver nothing, and must leave the calls to one that can.
        if (settings.Webhooks.AllowedHosts.Count == 0) return;
        var lease = settings.Webhooks.Timeout + TimeSpan.FromSeconds(5);
        var calls = new List<(string Owner, Task Done)>();
        while (!stoppingToken.IsCancellationRequested)
        {
            calls.RemoveAll(call => call.Done.IsCompleted);
            try
            {
                var due = await outbox.ClaimAsync(
                    [.. calls.Select(call => call.Owner)], MostForEachOwner, lease, stoppingToken);
                calls.AddRange(due.Select(webhook => (webhook.Owner, DeliverAsync(webhook, stoppingToken))));
            }
            catch (Exception error) when (error is NpgsqlException or OperationCanceledException)
            {
                // The calls are safe in the database until it is back.
            }
            await Task.Delay(PollInterval, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
        await Task.WhenAll(calls.Select(call => call.Done));
    }

    private async Task DeliverAsync(Webhook webhook, CancellationToken stopping)
    {
        try
        {
            if (await sender.SendAsync(webhook, stopping) is not { } failure)
            {
                await outbox.RemoveAsync(webhook);
                LogDelivered(webhook.JobId);
            }
            else if (stopping.IsCancellationRequested)
            {
                await outbox.PostponeAsync(webhook, TimeSpan.Zero);
            }
            else if (failure.IsFinal || webhook.Attempts >= settings.Webhooks.MaxAttempts)
            {
                await outbox.RemoveAsync(webhook);
                LogGivenUp(webhook.JobId, webhook.Attempts, failure.Reason);
            }
            else
            {
                await outbox.PostponeAsync(
                    webhook, Backoff(settings.Webhooks.RetryDelay, webhook.Attempts, failure.RetryAfter));
                LogFailed(webhook.JobId, webhook.Attempts, failure.Reason);
            }
        }
        catch (Exception error)
        {
            LogInterrupted(error, webhook.JobId);
        }
    }

    // A URL may hold the receiver's token, so none is logged.
    [LoggerMessage(LogLevel.Information, "Delivered the webhook of job {JobId}")]
    private partial void LogDelivered(Guid jobId);

    [LoggerMessage(
        LogLevel.Warning, "The webhook of job {JobId} failed at attempt {Attempts}, and will be tried again: {Reason}")]
    private partial void LogFailed(Guid jobId, int attempts, string reason);

    [LoggerMessage(LogLevel.Error, "Gave up the webhook of job {JobId} at attempt {Attempts}: {Reason}")]
    private partial void LogGivenUp(Guid jobId, int attempts, string reason);

    [LoggerMessage(
        LogLevel.Warning, "The webhook of job {JobId} was interrupted, and will be sent again when its lease ends")]
    private partial void LogInterrupted(Exception error, Guid jobId);
}
