namespace NetAttack.Formats.Basics;

/// <summary>The usual delimiters, by the names that options and reports use.</summary>
internal static class Delimiters
{
    /// <summary>Any run of spaces and tabs.</summary>
    public const char Space = ' ';

    private static readonly (char Mark, string Name)[] Named =
        [('\t', "tab"), (';', "semicolon"), (',', "comma"), ('|', "bar"), (Space, "space")];

    /// <summary>From the least to the most likely to stand inside a name.</summary>
    public static IEnumerable<char> Usual => Named.Select(delimiter => delimiter.Mark);

    public static string NameOf(char mark) => Array.Find(Named, named => named.Mark == mark).Name ?? mark.ToString();

    public static char? Parse(string text) => text.ToLowerInvariant() switch
    {
        "\\t" => '\t',
        "pipe" => '|',
        "whitespace" => Space,
        [var mark] when mark is '\t' or (>= ' ' and <= '~' and not '"') && !char.IsAsciiLetterOrDigit(mark) => mark,
        var name => Array.Find(Named, named => named.Name == name) is { Name: not null } found ? found.Mark : null,
    };
}
