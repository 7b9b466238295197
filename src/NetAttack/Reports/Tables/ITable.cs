using NetAttack.Reports.Writers;

namespace NetAttack.Reports.Tables;

/// <summary>Rows that can be read a page at a time, or whole as CSV.</summary>
internal interface ITable<T>
{
    Task<Slice<T>> PageAsync(long offset, int limit);

    Task WriteCsvAsync(Outlet outlet, bool escape);
}
