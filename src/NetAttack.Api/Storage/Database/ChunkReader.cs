using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Dapper;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Results;
using static NetAttack.Api.Storage.Database.ChunkWriter;

namespace NetAttack.Api.Storage.Database;

/// <summary>
/// Reads blobs with one short query a chunk, so that a slow client holds no connection.
/// A blob that is deleted meanwhile is an error, never a shorter blob.
/// </summary>
internal sealed class ChunkReader(DatabasePool database)
{
    private const string Slice = """
        SELECT substring(data FROM @start + 1 FOR @length) FROM netattack.chunks
        WHERE blob = @blob AND part = @part AND position = @position
        """;

    public async Task<T[]> ReadAsync<T>(
        Guid blob, Column<T> column, int first, int count, CancellationToken cancellation)
        where T : unmanaged
    {
        var values = GC.AllocateUninitializedArray<T>(count);
        var size = Unsafe.SizeOf<T>();
        await using var connection = await database.OpenConnectionAsync(cancellation);
        for (var done = 0; done < count;)
        {
            cancellation.ThrowIfCancellationRequested();
            var (position, start) = Math.DivRem(first + done, ChunkBytes / size);
            var taken = Math.Min(count - done, (ChunkBytes / size) - start);
            var slice = new { blob, part = column.Part, position, start = start * size, length = taken * size };
            var bytes = await connection.ExecuteScalarAsync<byte[]>(Slice, slice) ?? throw Deleted();
            MemoryMarshal.Cast<byte, T>(bytes)[..taken].CopyTo(values.AsSpan(done));
            done += taken;
        }
        return values;
    }

    /// <summary>Single values from far apart, in one query.</summary>
    public async Task<T[]> GatherAsync<T>(Guid blob, Column<T> column, int[] rows, CancellationToken cancellation)
        where T : unmanaged
    {
        var size = Unsafe.SizeOf<T>();
        await using var connection = await database.OpenConnectionAsync(cancellation);
        var bytes = await connection.ExecuteScalarAsync<byte[]>("""
            SELECT string_agg((
                SELECT substring(data FROM wanted % @perChunk * @size + 1 FOR @size) FROM netattack.chunks
                WHERE blob = @blob AND part = @part AND position = wanted / @perChunk), '' ORDER BY wanted)
            FROM unnest(@rows) wanted
            """, new { blob, part = column.Part, rows, size, perChunk = ChunkBytes / size });
        return bytes?.Length == rows.Length * size ? MemoryMarshal.Cast<byte, T>(bytes).ToArray() : throw Deleted();
    }

    /// <summary>A whole column, for callers on a thread of their own.</summary>
    public T[] Read<T>(Guid blob, Column<T> column, int count, CancellationToken cancellation) where T : unmanaged =>
        count == 0 ? [] : ReadAsync(blob, column, 0, count, cancellation).GetAwaiter().GetResult();

    /// <summary>Whether a blob has a part. It blocks.</summary>
    public bool Has(Guid blob, string part)
    {
        using var connection = database.OpenConnection();
        return connection.ExecuteScalar<bool>(
            "SELECT EXISTS (SELECT FROM netattack.chunks WHERE blob = @blob AND part = @part)", new { blob, part });
    }

    /// <summary>The stream blocks while it reads.</summary>
    public Stream Open(Guid blob, string part, CancellationToken cancellation) =>
        new PartStream(database, blob, part, cancellation);

    public IColumnSource Columns(Guid blob, CancellationToken cancellation) =>
        new BlobColumns(this, blob, cancellation);

    /// <summary>Of those parts that exist.</summary>
    private async Task<Dictionary<string, byte[]>> FirstChunksAsync(
        Guid blob, string[] parts, CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        return (await connection.QueryAsync<(string Part, byte[] Data)>(
            "SELECT part, data FROM netattack.chunks WHERE blob = @blob AND part = ANY (@parts) AND position = 0",
            new { blob, parts }))
            .ToDictionary();
    }

    private static ApiException Deleted() =>
        ApiException.NotFound("deleted", "The graph or job was deleted while it was being read.");

    private sealed class BlobColumns(ChunkReader chunks, Guid blob, CancellationToken cancellation) : IColumnSource
    {
        private Dictionary<string, byte[]> firstChunks = [];

        public async Task ReadAheadAsync(string[] parts) =>
            firstChunks = await chunks.FirstChunksAsync(blob, parts, cancellation);

        public Task<T[]> ReadAsync<T>(Column<T> column, int first, int count) where T : unmanaged =>
            MemoryMarshal.Cast<byte, T>(firstChunks.GetValueOrDefault(column.Part)) is var known
                && first + count <= known.Length
                ? Task.FromResult(known.Slice(first, count).ToArray())
                : chunks.ReadAsync(blob, column, first, count, cancellation);

        public Task<T[]> GatherAsync<T>(Column<T> column, int[] rows) where T : unmanaged =>
            chunks.GatherAsync(blob, column, rows, cancellation);
    }

    private sealed class PartStream(
        DatabasePool database, Guid blob, string part, CancellationToken cancellation) : ForwardStream
    {
        private ReadOnlyMemory<byte> unread;
        private int position;
        private bool ended;

        public override bool CanRead => true;

        public override int Read(Span<byte> buffer)
        {
            if (unread.IsEmpty && !ended)
            {
                cancellation.ThrowIfCancellationRequested();
                using var connection = database.OpenConnection();
                var chunk = new { blob, part, position = position++, start = 0, length = ChunkBytes };
                unread = connection.ExecuteScalar<byte[]>(Slice, chunk) ?? throw Deleted();
                ended = unread.Length < ChunkBytes;
            }
            var count = Math.Min(buffer.Length, unread.Length);
            unread.Span[..count].CopyTo(buffer);
            unread = unread[count..];
            return count;
        }
    }
}
