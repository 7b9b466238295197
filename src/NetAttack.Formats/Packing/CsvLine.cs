using System.Buffers;
using System.Text;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Packing;

/// <summary>
/// Writes a row of a workbook or of Parquet as CSV, so that it is read with the same care as any table.
/// </summary>
internal static class CsvLine
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n([{");

    public static byte[] Of(IEnumerable<string> cells, long number)
    {
        var line = new StringBuilder();
        foreach (var cell in cells)
        {
            var text = cell.Trim(' ', '\t');
            if (line.Length + text.Length > ReadLimits.LineBytes) throw Faults.LineTooLong(number);
            line.Append(text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"")}\"" : text).Append(',');
        }
        line.Length = Math.Max(0, line.Length - 1);
        return Encoding.UTF8.GetBytes(line.Append('\n').ToString());
    }
}
