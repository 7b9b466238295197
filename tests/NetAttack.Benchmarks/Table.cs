namespace NetAttack.Benchmarks;

/// <summary>Prints a Markdown table a row at a time, so that a long run shows its results as they come.</summary>
internal static class Table
{
    public static void Header(params string[] names)
    {
        Row(names);
        Row([.. names.Select((_, column) => column == 0 ? "---" : "---:")]);
    }

    public static void Row(params object?[] cells) =>
        Console.WriteLine($"| {string.Join(" | ", cells.Select(Format))} |");

    public static string Format(object? cell) => cell switch
    {
        int or long => $"{cell:N0}",
        double number => number.ToString(number >= 99.5 ? "N0" : number >= 1 ? "F1" : "G2", null),
        _ => $"{cell}",
    };
}
