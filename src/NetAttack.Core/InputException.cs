namespace NetAttack.Core;

/// <summary>A fault in what the user sent. The message says what to do about it.</summary>
/// <param name="code">Stable and snake_case, for programs to act on.</param>
/// <param name="line">The line at fault, from 1, where a file is the cause.</param>
internal class InputException(string code, string message, long? line = null) : Exception(message)
{
    public string Code { get; } = code;

    public long? Line { get; } = line;

    /// <summary>The option at fault, where one is the cause.</summary>
    public string? Option { get; init; }

    /// <summary>The value, or the item of a list, that <see cref="Option"/> could not take.</summary>
    public string? Value { get; init; }

    /// <summary>What a right value is, such as "a whole number from 1 to 10".</summary>
    public string? Expected { get; init; }
}

/// <summary>Input that may be sound, but is past a size limit.</summary>
internal sealed class InputTooLargeException(string code, string message, long? line = null)
    : InputException(code, message, line);
