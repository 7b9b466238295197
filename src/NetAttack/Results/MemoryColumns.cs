using NetAttack.Core.Graphs;

namespace NetAttack.Results;

/// <summary>Columns that stay in memory, for a result that is not stored.</summary>
internal sealed class MemoryColumns : IColumnSink, IColumnSource
{
    private readonly Dictionary<string, Array> columns = [];

    public void WriteColumn<T>(Column<T> column, T[] values) where T : unmanaged => columns[column.Part] = values;

    public Task<T[]> ReadAsync<T>(Column<T> column, int first, int count) where T : unmanaged =>
        Task.FromResult(((T[])columns[column.Part])[first..(first + count)]);

    public Task<T[]> GatherAsync<T>(Column<T> column, int[] rows) where T : unmanaged =>
        Task.FromResult(((T[])columns[column.Part]).At(rows));
}
