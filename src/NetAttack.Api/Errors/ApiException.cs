namespace NetAttack.Api.Errors;

/// <summary>Ends a request with a problem document. The detail says what to do.</summary>
/// <param name="code">Stable and snake_case, for programs to act on.</param>
internal sealed class ApiException(int status, string code, string detail) : Exception(detail)
{
    public int Status { get; } = status;

    public string Code { get; } = code;

    public static ApiException BadRequest(string code, string detail) => new(StatusCodes.Status400BadRequest, code, detail);

    public static ApiException Conflict(string code, string detail) => new(StatusCodes.Status409Conflict, code, detail);
}
