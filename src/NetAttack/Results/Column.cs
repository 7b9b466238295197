namespace NetAttack.Results;

/// <summary>A part of a blob that holds an array of little-endian numbers.</summary>
internal sealed record Column<T>(string Part) where T : unmanaged;

/// <summary>Where columns are written: a blob, or memory.</summary>
internal interface IColumnSink
{
    void WriteColumn<T>(Column<T> column, T[] values) where T : unmanaged;
}

/// <summary>The columns of one blob, read a range at a time.</summary>
internal interface IColumnSource
{
    Task<T[]> ReadAsync<T>(Column<T> column, int first, int count) where T : unmanaged;

    /// <summary>
    /// Says that these parts will soon be read from their start, so that they can be fetched together.
    /// </summary>
    Task ReadAheadAsync(string[] parts) => Task.CompletedTask;

    /// <summary>Single values from far apart.</summary>
    Task<T[]> GatherAsync<T>(Column<T> column, int[] rows) where T : unmanaged;
}
