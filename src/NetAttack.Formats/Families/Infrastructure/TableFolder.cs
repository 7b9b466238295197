using System.Text;
using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Files;
using NetAttack.Formats.Packing;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>A CSV file whose first row names its columns, at the row that was read last.</summary>
internal sealed record FolderTable(string[] Header, RowReader Rows)
{
    /// <summary>The first of these columns that the table has, or −1.</summary>
    public int Column(params string[] names) => names
        .Select(name => Array.FindIndex(Header, column => column.Equals(name, StringComparison.OrdinalIgnoreCase)))
        .FirstOrDefault(column => column >= 0, -1);

    /// <summary>As <see cref="Column"/>, for one that the table must have.</summary>
    public int Required(params string[] names) => Column(names) is var column and >= 0
        ? column
        : throw Faults.At("missing_column", $"The header has no column {names[0]}, only {Faults.List(Header)}.", 1);

    /// <summary>Empty for column −1.</summary>
    public ReadOnlySpan<byte> this[int column] => column < 0 ? default : Rows[column];

    public string Text(int column) => Encoding.UTF8.GetString(this[column]);

    public double? Number(int column) => Numerals.Value(this[column]);
}

/// <summary>The CSV files that lie side by side in an archive, and together are one network.</summary>
internal sealed class TableFolder
{
    private const int HeaderBytes = 16 << 10;

    private readonly List<ArchiveEntry> entries;
    private RowReader? current;

    private TableFolder(List<ArchiveEntry> entries) => this.entries = entries;

    /// <summary>The line being read, for errors.</summary>
    public long? Line => current?.Line;

    /// <summary>
    /// The folder that holds a file of this name. Folders inside it, which often hold results, do not count. Null if
    /// there is none, or if there are several side by side.
    /// </summary>
    public static TableFolder? Around(string fileName, IReadOnlyList<ArchiveEntry> files)
    {
        static string FolderOf(ArchiveEntry entry) => entry.Path[..^entry.FileName.Length];
        var folders = files.Where(entry => IsNamed(entry, fileName)).Select(FolderOf).ToList();
        var top = folders.MinBy(folder => folder.Length);
        return top is not null && folders.TrueForAll(folder => folder.StartsWith(top, StringComparison.Ordinal))
            ? new TableFolder([.. files.Where(entry => FolderOf(entry) == top)])
            : null;
    }

    /// <summary>The file's first line in lower case, to tell whether it belongs to a format.</summary>
    public static string FirstLine(ArchiveEntry entry)
    {
        List<byte> head = [];
        entry.CopyTo(block => head.AddRange(block[..Math.Min(block.Length, HeaderBytes - head.Count)]));

        // Without its zeros, a header in UTF-16 reads as ASCII.
        head.RemoveAll(value => value == 0);
        return Encoding.UTF8.GetString([.. head]).Split('\r', '\n')[0].ToLowerInvariant();
    }

    public ArchiveEntry? Find(string fileName) => entries.Find(entry => IsNamed(entry, fileName));

    /// <summary>Reads a file, if the folder has it, and names it in any error.</summary>
    /// <param name="read">Given the table at its header.</param>
    public void Read(GraphFile file, string fileName, Action<FolderTable> read)
    {
        if (Find(fileName) is not { } entry) return;
        try
        {
            var text = entry.Name == file.Reading.Entry
                ? file.Text
                : TextDecoder.Decode(entry.Open(), file.Options.Encoding, file.Context).Text;
            var rows = new RowReader(text, file.Options.Delimiter ?? DelimiterOf(text));
            current = rows;
            if (rows.Next()) read(new FolderTable([.. Enumerable.Range(0, rows.Count).Select(rows.Text)], rows));
        }
        catch (InputException error)
        {
            throw Faults.Within(fileName, error);
        }
    }

    private static bool IsNamed(ArchiveEntry entry, string fileName) =>
        entry.FileName.Equals(fileName, StringComparison.OrdinalIgnoreCase);

    // The formats have commas, but a spreadsheet may have saved a file again. Column names hold no delimiter.
    private static char DelimiterOf(TextFile text)
    {
        var at = text.Head.AsSpan().IndexOfAny(",;\t\r\n");
        return at >= 0 && text.Head[at] is ';' or '\t' ? text.Head[at] : ',';
    }
}
