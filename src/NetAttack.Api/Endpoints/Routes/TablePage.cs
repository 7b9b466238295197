using NetAttack.Api.Endpoints.Http;
using NetAttack.Core.Parameters;
using NetAttack.Reports.Tables;
using NetAttack.Reports.Writers;

namespace NetAttack.Api.Endpoints.Routes;

/// <summary>Which rows of a table are wanted: a page of them as JSON, or all as CSV.</summary>
internal sealed record TablePage(long Offset, int Limit, bool IsCsv, bool Escape)
{
    private static readonly Parameter<TableFormat> Format = Parameter.Choice<TableFormat>("format",
        "`csv` gives all rows, whatever `offset` and `limit` say.", TableFormat.Csv, TableFormat.Json);

    private static readonly Parameter<long> OffsetParameter =
        Parameter.Whole("offset", 0, long.MaxValue, "Rows to skip.", example: 1000, defaultValue: 0);

    private static readonly Parameter<long> LimitParameter =
        Parameter.Whole("limit", 1, 100_000, "The most rows.", example: 100, defaultValue: 1000);

    private enum TableFormat { Json, Csv }

    public static Parameter[] Parameters { get; } = [OffsetParameter, LimitParameter, Format, CsvAnswer.Escape];

    public static TablePage From(Arguments given) => new(
        given.Get(OffsetParameter),
        (int)given.Get(LimitParameter),
        given.Get(Format) == TableFormat.Csv,
        given.Get(CsvAnswer.Escape));

    public async Task AnswerAsync<T>(HttpContext context, string fileName, ITable<T> table)
    {
        if (IsCsv) await table.WriteCsvAsync(context.CsvOutlet(fileName), Escape);
        else await context.Response.WriteAsJsonAsync(await table.PageAsync(Offset, Limit));
    }
}
