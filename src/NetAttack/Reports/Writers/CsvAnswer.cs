using System.Buffers;
using System.Globalization;
using System.Text;
using NetAttack.Core.Networks;
using NetAttack.Core.Parameters;

namespace NetAttack.Reports.Writers;

/// <summary>RFC 4180 rows in UTF-8, in which a node's id stays text when a spreadsheet opens them.</summary>
internal sealed class CsvAnswer : StreamedAnswer
{
    public static readonly Parameter<bool> Escape = Parameter.Flag("escape",
        "In CSV, an id that a spreadsheet would run as a formula gets a leading apostrophe. "
        + "False gives every id verbatim.",
        example: false, defaultValue: true);

    private const int LongestNumber = 32;

    // Beyond RFC 4180's own, what spreadsheets in other locales split on.
    private static readonly SearchValues<byte> NeedQuotes = SearchValues.Create(",\"\r\n\t;"u8);
    private static readonly SearchValues<byte> NumberCharacters = SearchValues.Create("0123456789+-.eE"u8);

    private readonly byte[] scratch = new byte[NodeNames.ScratchBytes];
    private readonly bool escape;
    private bool inRow;

    public CsvAnswer(Outlet outlet, string header, bool escape) : base(outlet)
    {
        this.escape = escape;
        Buffer.Write(Encoding.UTF8.GetBytes(header + "\n"));
    }

    public CsvAnswer Number<T>(T value) where T : IUtf8SpanFormattable
    {
        StartCell();
        value.TryFormat(Buffer.GetSpan(LongestNumber), out var written, default, CultureInfo.InvariantCulture);
        Buffer.Advance(written);
        return this;
    }

    public CsvAnswer Node(NodeNames names, int node) => Id(names.Utf8(node, scratch));

    /// <summary>
    /// Several names in one cell, which is itself a row of CSV with the bar as its delimiter. It is empty if there are
    /// none.
    /// </summary>
    public CsvAnswer LinkIds(IReadOnlyList<string> ids) =>
        ids.Count == 0 ? Optional(null) : Id(Encoding.UTF8.GetBytes(string.Join('|', ids.Select(BetweenBars))));

    private static string BetweenBars(string name) =>
        name.Contains('|') || name.StartsWith('"') ? $"\"{name.Replace("\"", "\"\"")}\"" : name;

    private CsvAnswer Id(ReadOnlySpan<byte> id)
    {
        StartCell();
        var quoted = id.IsEmpty || id.ContainsAny(NeedQuotes) || id[0] is (byte)' ' or (byte)'#' or (byte)'%'
            || id[^1] == ' ';
        if (quoted) Put('"');
        if (escape && IsFormula(id)) Put('\'');
        for (int quote; (quote = id.IndexOf((byte)'"')) >= 0; id = id[(quote + 1)..])
        {
            Buffer.Write(id[..(quote + 1)]);
            Put('"');
        }
        Buffer.Write(id);
        if (quoted) Put('"');
        return this;
    }

    /// <summary>Any other text, which is guarded like an id. Null is an empty cell.</summary>
    public CsvAnswer Text(string? text) => text is null ? Optional(null) : Id(Encoding.UTF8.GetBytes(text));

    public CsvAnswer Flag(bool value)
    {
        StartCell();
        Buffer.Write(value ? "true"u8 : "false"u8);
        return this;
    }

    /// <summary>For a column that only some tables have. Null writes no cell.</summary>
    public CsvAnswer NumberIfAny<T>(T? value) where T : struct, IUtf8SpanFormattable =>
        value is { } number ? Number(number) : this;

    public CsvAnswer Optional(double? value)
    {
        if (value is { } number) return Number(number);
        StartCell();
        return this;
    }

    public ValueTask EndRowAsync()
    {
        Put('\n');
        inRow = false;
        return Buffer.WrittenCount >= SendAtBytes ? SendAsync() : ValueTask.CompletedTask;
    }

    private static bool IsFormula(ReadOnlySpan<byte> id) =>
        id.TrimStart((byte)' ') is [(byte)'=' or (byte)'+' or (byte)'-' or (byte)'@' or (byte)'\t' or (byte)'\r'
            or (byte)'\n', ..]
        && (id.ContainsAnyExcept(NumberCharacters) || !double.TryParse(id, CultureInfo.InvariantCulture, out _));

    private void StartCell()
    {
        if (inRow) Put(',');
        inRow = true;
    }

    private void Put(char ascii)
    {
        Buffer.GetSpan(1)[0] = (byte)ascii;
        Buffer.Advance(1);
    }
}
