using NetAttack.Core.Graphs;

namespace NetAttack.Api.Storage.Database;

/// <summary>Columns that never reach the database, so that the command line can write the service's reports.</summary>
internal sealed class MemoryColumns : IColumnSink, IColumnSource
{
    private readonly Dictionary<string, Array> columns = [];

    public void WriteColumn<T>(Column<T> column, T[] values) where T : unmanaged => columns[column.Part] = values;

    public Task<T[]> ReadAsync<T>(Column<T> column, int first, int count) where T : unmanaged =>
        Task.FromResult(((T[])columns[column.Part])[first..(first + count)]);

    public Task<T[]> GatherAsync<T>(Column<T> column, int[] rows) where T : unmanaged =>
        Task.FromResult(((T[])columns[column.Part]).At(rows));
}
