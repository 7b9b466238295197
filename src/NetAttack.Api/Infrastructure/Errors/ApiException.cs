namespace NetAttack.Api.Infrastructure.Errors;

/// <summary>Ends a request with a problem document. The detail says what to do.</summary>
/// <param name="code">Stable and snake_case, for programs to act on.</param>
internal sealed class ApiException(int status, string code, string detail) : Exception(detail)
{
    public int Status { get; } = status;

    public string Code { get; } = code;

    public static ApiException BadRequest(string code, string detail) =>
        new(StatusCodes.Status400BadRequest, code, detail);

    public static ApiException NotFound(string code, string detail) => new(StatusCodes.Status404NotFound, code, detail);

    public static ApiException Conflict(string code, string detail) => new(StatusCodes.Status409Conflict, code, detail);

    public static ApiException TooLarge(string code, string detail) =>
        new(StatusCodes.Status413PayloadTooLarge, code, detail);

    public static ApiException Unprocessable(string code, string detail) =>
        new(StatusCodes.Status422UnprocessableEntity, code, detail);

    public static ApiException Busy(string code, string detail) =>
        new(StatusCodes.Status429TooManyRequests, code, detail);

    public static ApiException DatabaseUnavailable(string why = "The database is not answering.") =>
        new(StatusCodes.Status503ServiceUnavailable, "database_unavailable", $"{why} Try again shortly.");
}
