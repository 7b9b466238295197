using NetAttack.Api.Infrastructure.Memory;
using NetAttack.Api.Storage.Database;
using NetAttack.Core.Networks;
using NetAttack.Core.Runtime;
using NetAttack.Results;

namespace NetAttack.Api.Storage.Graphs;

/// <summary>Brings stored networks into memory.</summary>
internal sealed class GraphLoader(ChunkReader chunks, MemoryBudget budget)
{
    private static readonly Column<byte> Bytes = new(StoredGraph.NetworkPart);

    /// <summary>Blocks. The caller has reserved the memory.</summary>
    public Network Load(StoredGraph graph, CancellationToken cancellation) =>
        Read(graph, NetworkCodec.Read, cancellation);

    /// <param name="workingBytes">What the borrower will allocate besides.</param>
    public Task<Borrowed<Network>> BorrowAsync(
        StoredGraph graph, CancellationToken cancellation, long workingBytes = 0) =>
        BorrowAsync(graph, graph.NetworkBytes + workingBytes, NetworkCodec.Read, cancellation);

    public async Task<Borrowed<NodeNames>> BorrowNamesAsync(StoredGraph graph, CancellationToken cancellation)
    {
        if (graph.NamesBytes > 0)
        {
            return await BorrowAsync(graph, graph.NamesBytes, NetworkCodec.ReadNames, cancellation);
        }

        // Names that take no memory are a range of numbers, which needs neither a thread nor a whole chunk.
        var start = await chunks.ReadAsync(graph.Id, Bytes, 0, NetworkCodec.BytesUpToEndOfRange, cancellation);
        return new(NetworkCodec.ReadNames(new MemoryStream(start)), new Reservation(budget));
    }

    private Task<Borrowed<T>> BorrowAsync<T>(
        StoredGraph graph, long bytes, Func<Stream, T> decode, CancellationToken cancellation)
        where T : class => Blocking.RunAsync(() =>
    {
        var memory = new Reservation(budget);
        try
        {
            memory.GrowForRequest(bytes, cancellation);
            return new Borrowed<T>(Read(graph, decode, cancellation), memory);
        }
        catch
        {
            memory.Dispose();
            throw;
        }
    });

    private T Read<T>(StoredGraph graph, Func<Stream, T> decode, CancellationToken cancellation)
    {
        using var stream = chunks.Open(graph.Id, StoredGraph.NetworkPart, cancellation);
        return decode(stream);
    }
}
