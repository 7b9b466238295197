using System.Security.Cryptography;
using System.Text;

namespace NetAttack.Api.Workers.Webhooks;

/// <summary>The symmetric scheme of the Standard Webhooks specification.</summary>
internal static class WebhookSignature
{
    /// <returns>The value of the `webhook-signature` header: one signature for each secret.</returns>
    public static string Sign(IEnumerable<byte[]> secrets, string id, string timestamp, string body)
    {
        var signed = Encoding.UTF8.GetBytes($"{id}.{timestamp}.{body}");
        return string.Join(
            ' ', secrets.Select(secret => $"v1,{Convert.ToBase64String(HMACSHA256.HashData(secret, signed))}"));
    }
}
