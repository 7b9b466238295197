using System.Security.Cryptography;
using System.Text;

namespace NetAttack.Api.Infrastructure.Settings;

/// <summary>
/// A key, held only as its hash: it cannot reach a log, and comparing it gives away neither its text nor its length.
/// </summary>
internal sealed class SecretKey(string text)
{
    private readonly byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(text));

    public bool Matches(SecretKey? other) =>
        other is not null && CryptographicOperations.FixedTimeEquals(hash, other.hash);
}
