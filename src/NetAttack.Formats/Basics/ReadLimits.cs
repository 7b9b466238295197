using NetAttack.Core;
using NetAttack.Core.Graphs;

namespace NetAttack.Formats.Basics;

/// <summary>How much one upload may ask of the service.</summary>
internal sealed record ReadLimits
{
    /// <summary>For a line, a quoted field, or one token of JSON, XML or GML.</summary>
    public const int LineBytes = 16 << 20;

    public const int NameBytes = 4096;

    /// <summary>For JSON, XML and GML.</summary>
    public const int Nesting = 64;

    public long MaxNodes { get; init; } = Graph.MaxNodes;

    /// <summary>Self-loops and repeats count too.</summary>
    public long MaxEdges { get; init; } = Graph.MaxEdges;

    public long MaxUnpackedBytes { get; init; } = 32L << 30;

    /// <summary>What the network may take while it is built. The heap's own limit applies as well.</summary>
    public long MaxMemoryBytes { get; init; } = long.MaxValue;

    /// <summary>
    /// Told what the network needs as it grows, so that uploads can share memory. It may wait, or throw.
    /// </summary>
    public Action<long>? ReserveMemory { get; init; }

    private static long HeapShare { get; } = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 4 * 3;

    /// <summary>Refuses a network of this size, whether declared or counted, before memory is taken for it.</summary>
    public void Admit(long nodes, long edges, long nameBytes = 0, long? line = null)
    {
        if (nodes > Math.Min(MaxNodes, Graph.MaxNodes))
        {
            throw TooMany("nodes", Math.Min(MaxNodes, Graph.MaxNodes), line);
        }
        if (edges > Math.Min(MaxEdges, Graph.MaxEdges))
        {
            throw TooMany("edges", Math.Min(MaxEdges, Graph.MaxEdges), line);
        }

        // An edge is held as a pair and in two lists. A node has an offset, a new number and perhaps a stored id.
        AdmitMemory((16 * edges) + (16 * nodes) + nameBytes, line);
    }

    public void AdmitMemory(long bytes, long? line = null)
    {
        var most = Math.Min(MaxMemoryBytes, HeapShare);
        if (bytes > most)
        {
            var message =
                $"Reading this needs at least {bytes >> 20:N0} MiB of memory, and the limit is {most >> 20:N0} MiB.";
            throw new InputTooLargeException(Faults.OutOfMemory, message, line);
        }
        ReserveMemory?.Invoke(bytes);
    }

    private static InputTooLargeException TooMany(string things, long most, long? line) =>
        new($"too_many_{things}", $"The graph has more than the limit of {most:N0} {things}.", line);
}
