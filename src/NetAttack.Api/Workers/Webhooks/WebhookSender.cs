using System.Globalization;
using System.Net;
using System.Net.Mime;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Core;

namespace NetAttack.Api.Workers.Webhooks;

/// <param name="IsFinal">The receiver asked for no further attempts.</param>
/// <param name="RetryAfter">How long the receiver asked to be left alone.</param>
internal sealed record DeliveryFailure(string Reason, bool IsFinal = false, TimeSpan? RetryAfter = null);

/// <summary>Makes one attempt at one call.</summary>
internal sealed class WebhookSender(ServiceSettings settings, CallbackPolicy policy) : IDisposable
{
    // A redirect would lead past the allow-list, and a cookie from one owner's call into another's.
    private readonly HttpClient client = new(new SocketsHttpHandler
    {
        AllowAutoRedirect = false,
        UseCookies = false,
        UseProxy = false,
        PooledConnectionLifetime = TimeSpan.FromMinutes(2),
    })
    { Timeout = settings.Webhooks.Timeout };

    /// <returns>Null if the receiver accepted it.</returns>
    public async Task<DeliveryFailure?> SendAsync(Webhook webhook, CancellationToken cancellation)
    {
        try
        {
            using var request = SignedRequest(webhook);
            using var response = await client.SendAsync(
                request, HttpCompletionOption.ResponseHeadersRead, cancellation);
            return response.IsSuccessStatusCode ? null : new DeliveryFailure(
                $"HTTP {(int)response.StatusCode}",
                response.StatusCode == HttpStatusCode.Gone,
                response.Headers.RetryAfter?.Delta);
        }
        catch (HttpRequestException error)
        {
            // Not the message, which may quote what the receiver sent.
            return new DeliveryFailure(error.HttpRequestError.ToString());
        }
        catch (InputException)
        {
            return new DeliveryFailure("its host is no longer on the allow-list");
        }
        catch (OperationCanceledException)
        {
            return new DeliveryFailure("no answer in time");
        }
    }

    public void Dispose() => client.Dispose();

    private HttpRequestMessage SignedRequest(Webhook webhook)
    {
        var id = $"msg_{webhook.Id:N}";
        var timestamp = DateTimeOffset.UtcNow.ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture);
        var secrets = settings.Webhooks.SecretsFor(webhook.Owner);
        return new HttpRequestMessage(HttpMethod.Post, policy.Validate(webhook.Url))
        {
            Content = new StringContent(webhook.Body)
            {
                Headers = { ContentType = new(MediaTypeNames.Application.Json) },
            },
            Headers =
            {
                { "User-Agent", $"NetAttack/{Release.Version}" },
                { "webhook-id", id },
                { "webhook-timestamp", timestamp },
                { "webhook-signature", WebhookSignature.Sign(secrets, id, timestamp, webhook.Body) },
            },
        };
    }
}
