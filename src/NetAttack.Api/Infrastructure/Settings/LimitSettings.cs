using NetAttack.Core.Graphs;

namespace NetAttack.Api.Infrastructure.Settings;

/// <summary>
/// What one request, job or owner may ask for. The sizes follow the memory that this process may use.
/// </summary>
internal sealed class LimitSettings
{
    public LimitSettings(SettingsReader reader)
    {
        // The runtime's figure is the least of the machine's memory, its share of a container's, and a configured heap
        // limit.
        MemoryBytes = reader.Bytes("Limits:MemoryBytes") ?? GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 10 * 9;
        UploadBytes = reader.Bytes("Limits:UploadBytes") ?? MemoryBytes / 2;
        UnpackedBytes = reader.Bytes("Limits:UnpackedBytes") ?? MemoryBytes;
        Nodes = reader.Count("Limits:Nodes", Graph.MaxNodes) ?? (int)Math.Min(MemoryBytes / 32, Graph.MaxNodes);
        Edges = reader.Count("Limits:Edges", Graph.MaxEdges) ?? (int)Math.Min(MemoryBytes / 24, Graph.MaxEdges);
        QueuedJobs = reader.Count("Limits:QueuedJobs") ?? 10_000;
        RequestsPerMinute = reader.Count("Limits:RequestsPerMinute") ?? 3_000_000;
        // A timer cannot wait longer than 49 days.
        RunTime = reader.Duration("Limits:RunTime", most: TimeSpan.FromDays(45)) ?? TimeSpan.FromHours(24);
    }

    /// <summary>What the uploads and jobs of this process may use together.</summary>
    public long MemoryBytes { get; }

    public long UploadBytes { get; }

    public long UnpackedBytes { get; }

    public int Nodes { get; }

    public int Edges { get; }

    /// <summary>For each owner.</summary>
    public int QueuedJobs { get; }

    /// <summary>For each owner, in each API process.</summary>
    public int RequestsPerMinute { get; }

    public TimeSpan RunTime { get; }
}
