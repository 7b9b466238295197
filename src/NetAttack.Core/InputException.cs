namespace NetAttack.Core;

/// <summary>A fault in what the user sent. The message says what to do about it.</summary>
/// <param name="code">Stable and snake_case, for programs to act on.</param>
/// <param name="line">The line at fault, from 1, where a file is the cause.</param>
internal class InputException(string code, string message, long? line = null) : Exception(message)
{
    public string Code { get; } = code;

    public long? Line { get; } = line;
}

/// <summary>Input that may be sound, but is past a size limit.</summary>
internal sealed class InputTooLargeException(string code, string message, long? line = null)
    : InputException(code, message, line);
