using System.Text.Json.Serialization;
using Microsoft.AspNetCore.WebUtilities;
using NetAttack.Core;

namespace NetAttack.Api.Infrastructure.Errors;

/// <summary>An error, as RFC 9457 describes it. A failed job's `error` has the same shape.</summary>
/// <param name="Status">The HTTP status.</param>
/// <param name="Code">Stable and snake_case, for programs to act on.</param>
/// <param name="Detail">What went wrong, and what to do about it.</param>
/// <param name="Line">The line at fault, from 1, where a file is the cause.</param>
internal sealed record ProblemDocument(
    int Status, string Code, string Detail,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] long? Line = null)
{
    public const string MediaType = "application/problem+json";

    /// <summary>Always `about:blank`; `code` tells errors apart.</summary>
    public string Type { get; } = "about:blank";

    /// <summary>The name of the status.</summary>
    public string Title => ReasonPhrases.GetReasonPhrase(Status);

    /// <summary>The option at fault, where a value of one is the cause.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Option { get; init; }

    /// <summary>The value, or the item of a list, that `option` could not take. A long one is cut short.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Value { get; init; }

    /// <summary>With `invalid_option`: what a right value is, in words.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Expected { get; init; }

    public static ProblemDocument Of(InputException fault) => new(
        fault is InputTooLargeException ? StatusCodes.Status413PayloadTooLarge : StatusCodes.Status400BadRequest,
        fault.Code, fault.Message, fault.Line)
    {
        Option = fault.Option,
        Value = fault.Value,
        Expected = fault.Expected,
    };
}
