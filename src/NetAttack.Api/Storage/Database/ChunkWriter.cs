using System.Buffers;
using System.Runtime.InteropServices;
using NetAttack.Results;
using Npgsql;
using NpgsqlTypes;

namespace NetAttack.Api.Storage.Database;

/// <summary>Streams a blob's parts into the connection's transaction with one binary COPY.</summary>
internal sealed class ChunkWriter : ForwardStream, IColumnSink
{
    /// <summary>
    /// Part of the stored format. A part's last chunk is always shorter, so a missing chunk is never taken for its end.
    /// </summary>
    public const int ChunkBytes = 256 << 10;

    private readonly byte[] chunk = ArrayPool<byte>.Shared.Rent(ChunkBytes);
    private readonly NpgsqlBinaryImporter copy;
    private readonly Guid blob;
    private readonly CancellationToken cancellation;
    private string part = "";
    private int position;
    private int used;

    private ChunkWriter(NpgsqlBinaryImporter copy, Guid blob, CancellationToken cancellation)
    {
        this.copy = copy;
        this.blob = blob;
        this.cancellation = cancellation;
    }

    public override bool CanWrite => true;

    public static void WriteBlob(
        NpgsqlConnection connection, Guid blob, Action<ChunkWriter> writeParts, CancellationToken cancellation)
    {
        using var copy = connection.BeginBinaryImport(
            "COPY netattack.chunks (blob, part, position, data) FROM STDIN BINARY");
        copy.Timeout = TimeSpan.FromMinutes(10);
        using var writer = new ChunkWriter(copy, blob, cancellation);
        writeParts(writer);
        copy.Complete();
        ArrayPool<byte>.Shared.Return(writer.chunk);
    }

    public void WritePart(string name, Action<Stream> write)
    {
        part = name;
        position = 0;
        write(this);
        SendChunk();
    }

    /// <summary>Writes the values as they lie in memory, so that any range of them can be read back alone.</summary>
    public void WriteColumn<T>(Column<T> column, T[] values) where T : unmanaged => WritePart(column.Part, stream =>
    {
        // In slices, because the bytes of a whole array may not fit one span.
        for (var start = 0; start < values.Length; start += ChunkBytes)
            stream.Write(MemoryMarshal.AsBytes(values.AsSpan(start, Math.Min(ChunkBytes, values.Length - start))));
    });

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            var count = Math.Min(buffer.Length, ChunkBytes - used);
            buffer[..count].CopyTo(chunk.AsSpan(used));
            buffer = buffer[count..];
            used += count;
            if (used == ChunkBytes) SendChunk();
        }
    }

    private void SendChunk()
    {
        cancellation.ThrowIfCancellationRequested();
        copy.StartRow();
        copy.Write(blob, NpgsqlDbType.Uuid);
        copy.Write(part, NpgsqlDbType.Text);
        copy.Write(position++, NpgsqlDbType.Integer);
        copy.Write(new ReadOnlyMemory<byte>(chunk, 0, used), NpgsqlDbType.Bytea);
        used = 0;
    }
}
