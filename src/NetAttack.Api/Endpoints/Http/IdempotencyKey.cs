using NetAttack.Api.Infrastructure.Errors;

namespace NetAttack.Api.Endpoints.Http;

internal static class IdempotencyKey
{
    public const string Header = "Idempotency-Key";
    public const int Longest = 255;

    public static string? Of(HttpRequest request) => request.Headers[Header] switch
    {
        [] => null,
        [{ Length: > 0 and <= Longest } key] when !key.Any(letter => char.IsAscii(letter) && char.IsControl(letter)) =>
            key,
        _ => throw ApiException.BadRequest("invalid_idempotency_key",
            $"Send one {Header} header, of 1 to {Longest} printable characters."),
    };
}
