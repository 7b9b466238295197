using System.Globalization;
using ExcelDataReader;
using NetAttack.Core;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Packing;

/// <summary>Writes a workbook's sheets as CSV, with one line for each row.</summary>
internal static class Workbook
{
    private const int MostSheets = 256;
    private const long MostCells = 200_000_000;
    private const int MostRows = 1 << 20;
    private const int MostColumns = 1 << 14;

    public static List<(string Name, Stream Csv)> Sheets(Stream stream, ReadContext context)
    {
        // This registers the code pages, which the configuration's constructor needs.
        var fallback = Encodings.Windows1252;
        using var reader = ExcelReaderFactory.CreateReader(
            stream, new() { LeaveOpen = true, FallbackEncoding = fallback });
        List<(string Name, Stream Csv)> sheets = [];
        var cells = 0L;
        var bytes = 0L;
        do
        {
            // Empty rows and cells take no room in the file, but they do take time.
            cells += (long)reader.RowCount * reader.FieldCount;
            if (reader.ResultsCount > MostSheets || cells > MostCells)
                throw TooLarge($"{MostSheets} sheets or {MostCells:N0} cells");
            if (reader.RowCount > MostRows || reader.FieldCount > MostColumns)
                throw new InvalidDataException("Past the edge of a sheet.");
            if (reader.RowCount == 0 || reader.VisibleState is "hidden" or "veryhidden") continue;

            // A long shared string may be used by every cell.
            var spool = context.NewSpool();
            var mostBytes = Math.Max(128 << 20, 200 * stream.Length);
            var merged = new MergedCells(reader.MergeCells);
            var row = new string[reader.FieldCount];
            while (reader.Read())
            {
                for (var column = 0; column < row.Length; column++) row[column] = Text(reader, column);
                merged.Fill(reader.Depth, row);
                var line = CsvLine.Of(row, reader.Depth + 1);
                bytes += line.Length;
                if (bytes > mostBytes) throw TooLarge($"{mostBytes:N0} bytes of text");
                spool.Write(line);
            }
            sheets.Add((reader.Name ?? "", spool.Stream));
        }
        while (reader.NextResult());
        // These are pandapower's sheets. Reading only its sheet of lines would leave out the transformers.
        if (sheets.Count(sheet => sheet.Name is "bus" or "line" or "ext_grid") == 3)
        {
            throw UnsupportedFormat.Pandapower.Refusal();
        }
        return sheets.Count > 0 ? sheets : throw Faults.Empty();
    }

    private static InputTooLargeException TooLarge(string limit) =>
        new("unpacked_too_large", $"The workbook has more than {limit}. Save the table as CSV.");

    private static string Text(IExcelDataReader row, int column) => row.GetValue(column) switch
    {
        double number when double.IsInteger(number) && Math.Abs(number) < 1e21 =>
            number.ToString(WholeNumberFormat(row, column), CultureInfo.InvariantCulture),
        DateTime time =>
            time.ToString(time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
        var value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    // A format of zeros is how a sheet shows an id such as 007.
    private static string WholeNumberFormat(IExcelDataReader row, int column)
    {
        var format = row.GetNumberFormatString(column);
        return format is { Length: > 1 and < 30 } && format.All(digit => digit == '0') ? format : "F0";
    }
}
