using System.Threading.RateLimiting;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Infrastructure.Memory;
using NetAttack.Api.Storage.Database;
using NetAttack.Core.Networks;
using NetAttack.Core.Runtime;
using NetAttack.Results;

namespace NetAttack.Api.Storage.Graphs;

/// <summary>
/// Brings stored networks into memory. Requests share what they borrow, so they must not change it. Only a few loads
/// and analyses run at once, which leaves connections and cores for the workers however many requests there are.
/// </summary>
internal sealed class GraphLoader(ChunkReader chunks, MemoryBudget budget, SharedValues shared) : IDisposable
{
    /// <summary>The buffers of one streamed answer, ours and Kestrel's, which a slow client keeps full.</summary>
    private const long AnswerBytes = 256 << 10;

    /// <summary>
    /// A network below this size is loaded and analysed so quickly that it never waits behind large ones.
    /// </summary>
    private const long SmallNetworkBytes = 256 << 10;

    private const int MostWaiting = 256;

    private static readonly Column<byte> Bytes = new(StoredGraph.NetworkPart);

    private readonly ConcurrencyLimiter smallWork = CreateLimiter();
    private readonly ConcurrencyLimiter largeWork = CreateLimiter();

    /// <summary>Blocks. The caller has reserved the memory, and gets a copy of its own.</summary>
    public Network Load(StoredGraph graph, CancellationToken cancellation) =>
        Read(graph, NetworkCodec.Read, cancellation);

    /// <param name="workingBytes">What the borrower will allocate besides.</param>
    public Task<Borrowed<Network>> BorrowAsync(StoredGraph graph, CancellationToken cancellation, long workingBytes = 0)
    {
        // A borrower that allocates as well takes all its memory at once, or two could each wait for the other's.
        var key = workingBytes == 0 ? "network" : new object();
        return BorrowAsync(graph, key, graph.NetworkBytes + workingBytes, token => Load(graph, token), cancellation);
    }

    public async Task<Borrowed<NodeNames>> BorrowNamesAsync(StoredGraph graph, CancellationToken cancellation)
    {
        if (graph.NamesBytes > 0)
        {
            return await BorrowAsync(
                graph, "names", graph.NamesBytes, token => Read(graph, NetworkCodec.ReadNames, token), cancellation);
        }

        // Names that take no memory are a range of numbers, which needs neither a thread nor a whole chunk.
        var start = await chunks.ReadAsync(graph.Id, Bytes, 0, NetworkCodec.BytesUpToEndOfRange, cancellation);
        var names = NetworkCodec.ReadNames(new MemoryStream(start));
        return new Borrowed<NodeNames>(names, (await ReserveAnswerAsync(cancellation)).Dispose);
    }

    /// <summary>
    /// Computes something from a network once for all who ask for it together. It holds no connection.
    /// </summary>
    /// <param name="question">Equal for two requests only if they would get the same value from this graph.</param>
    /// <param name="workingBytes">What the analysis allocates, its result included.</param>
    public Task<Borrowed<T>> BorrowAnalysisAsync<T>(
        StoredGraph graph,
        object question,
        long workingBytes,
        Func<Network, CancellationToken, T> analyse,
        CancellationToken cancellation)
        where T : class
    {
        var bytes = graph.NetworkBytes + workingBytes;
        return BorrowAsync(graph, question, bytes, token => analyse(Load(graph, token), token), cancellation);
    }

    public void Dispose()
    {
        smallWork.Dispose();
        largeWork.Dispose();
    }

    private static ConcurrencyLimiter CreateLimiter() => new(new ConcurrencyLimiterOptions
    {
        PermitLimit = Math.Clamp(Environment.ProcessorCount, 2, 4),
        QueueLimit = MostWaiting,
        QueueProcessingOrder = QueueProcessingOrder.OldestFirst,
    });

    private async Task<Borrowed<T>> BorrowAsync<T>(
        StoredGraph graph, object key, long bytes, Func<CancellationToken, T> create, CancellationToken cancellation)
        where T : class
    {
        var value = await shared.BorrowAsync((graph.Id, key), CreateAsync, cancellation);
        try
        {
            var answer = await ReserveAnswerAsync(cancellation);
            return new Borrowed<T>(value.Value, () =>
            {
                answer.Dispose();
                value.Dispose();
            });
        }
        catch
        {
            value.Dispose();
            throw;
        }

        async Task<T> CreateAsync(Reservation memory, CancellationToken abandoned)
        {
            await memory.GrowForRequestAsync(bytes, abandoned);
            var limiter = graph.NetworkBytes < SmallNetworkBytes ? smallWork : largeWork;
            using var permit = await limiter.AcquireAsync(1, abandoned);
            if (!permit.IsAcquired)
                throw ApiException.Busy("reads_busy", "Too many graphs are waiting to be read. Try again shortly.");
            return await Blocking.RunAsync(() => create(abandoned));
        }
    }

    private async Task<Reservation> ReserveAnswerAsync(CancellationToken cancellation)
    {
        var memory = new Reservation(budget);
        await memory.GrowForRequestAsync(AnswerBytes, cancellation);
        return memory;
    }

    private T Read<T>(StoredGraph graph, Func<Stream, T> decode, CancellationToken cancellation)
    {
        using var stream = chunks.Open(graph.Id, StoredGraph.NetworkPart, cancellation);
        return decode(stream);
    }
}
