namespace NetAttack.Core.Networks;

/// <summary>
/// The file's own names for each link's circuits, such as pipe ids. A link may have none, or several.
/// </summary>
/// <param name="starts">Where each link's names start in <paramref name="names"/>, and then where the last end.</param>
internal sealed class LinkNames(int[] starts, TextNames names)
{
    public int[] Starts => starts;

    public TextNames Names => names;

    public long MemoryBytes => names.MemoryBytes + (starts.LongLength * sizeof(int));

    public int CountOf(int link) => starts[link + 1] - starts[link];

    /// <param name="index">Below <see cref="CountOf"/>. A link's names are in the order of the file.</param>
    public ReadOnlySpan<byte> Utf8(int link, int index) => names.Name(starts[link] + index);

    public string[] Of(int link) => [.. Enumerable.Range(starts[link], CountOf(link)).Select(entry => names[entry])];
}
