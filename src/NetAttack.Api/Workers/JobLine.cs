using Dapper;
using NetAttack.Api.Infrastructure.Memory;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Api.Storage.Jobs;
using Npgsql;

namespace NetAttack.Api.Workers;

/// <summary>
/// The queued jobs as one worker sees them: whose turn it is, and which it has room for. Small and large jobs are two
/// lanes. A job that does not fit is set aside with what it needs, and stays open to every worker.
/// </summary>
internal sealed class JobLine(NpgsqlDataSource database, MemoryBudget budget)
{
    private const string Queued = "status = 'queued' AND is_small = @isSmall";

    private const string LargestWorker = "(SELECT greatest(max(memory_bytes), @capacity) FROM netattack.workers)";

    // One that no worker could ever run is taken too, in order to fail it.
    private const string Takeable =
        $"(waits_for_bytes IS NULL OR waits_for_bytes <= @room OR waits_for_bytes > {LargestWorker})";

    // The recursion steps through the index an owner at a time, however many jobs each has.
    private static readonly string NextJob = JobStore.Where($"""
        j.id = (
            WITH RECURSIVE owners (name) AS (
                SELECT min(owner) FROM netattack.jobs WHERE {Queued}
                UNION ALL
                SELECT (SELECT min(owner) FROM netattack.jobs WHERE {Queued} AND owner > name) FROM owners WHERE name IS NOT NULL)
            SELECT id FROM owners, LATERAL (
                SELECT id, created_at FROM netattack.jobs WHERE {Queued} AND owner = name AND {Takeable}
                ORDER BY created_at LIMIT 1) oldest
            ORDER BY (SELECT max(started_at) FROM netattack.jobs WHERE owner = name AND is_small = @isSmall) NULLS FIRST, created_at
            LIMIT 1)
        """);

    /// <summary>
    /// After this long, workers start no other large job until there is room for one that was set aside.
    /// </summary>
    private static readonly TimeSpan LongestPassedOver = TimeSpan.FromMinutes(10);

    /// <summary>The memory that a job of this lane may have now.</summary>
    public long Room(bool isSmall)
    {
        if (isSmall) return budget.Free;
        using var connection = database.OpenConnection();
        var starving = connection.ExecuteScalar<long?>($"""
            SELECT waits_for_bytes FROM netattack.jobs
            WHERE {Queued} AND waits_for_bytes <= @Capacity AND created_at < now() - @LongestPassedOver ORDER BY created_at LIMIT 1
            """, new { isSmall, budget.Capacity, LongestPassedOver });
        return starving > budget.Free ? 0 : budget.Free;
    }

    /// <summary>The oldest job that may fit, of the owner whose last start in this lane is longest ago.</summary>
    public StoredJob? Next(bool isSmall, long room)
    {
        using var connection = database.OpenConnection();
        var found = connection.Query<StoredJob, StoredGraph, StoredJob>(
            NextJob, JobStore.WithGraph, new { isSmall, room, capacity = budget.Capacity });
        return found.SingleOrDefault();
    }

    /// <summary>Any thread may run a small job, so that is the lane of a job that was deleted.</summary>
    public bool IsInSmallLane(Guid id)
    {
        using var connection = database.OpenConnection();
        return connection.ExecuteScalar<bool?>("SELECT is_small FROM netattack.jobs WHERE id = @id", new { id })
            ?? true;
    }

    /// <summary>Jobs that were set aside and that this worker could take now.</summary>
    public IEnumerable<Guid> NowTakeable(bool isSmall, int most)
    {
        var room = Room(isSmall);
        using var connection = database.OpenConnection();
        return connection.Query<Guid>($"""
            SELECT id FROM netattack.jobs WHERE {Queued} AND waits_for_bytes IS NOT NULL AND {Takeable} ORDER BY created_at LIMIT @most
            """, new { isSmall, room, capacity = budget.Capacity, most });
    }

    public void SetAside(Guid id, long need)
    {
        using var connection = database.OpenConnection();
        connection.Execute(
            "UPDATE netattack.jobs SET phase = 'waiting for memory', "
            + "waits_for_bytes = @need WHERE id = @id AND status = 'queued'",
            new { id, need });
    }

    /// <summary>The memory of the largest live worker, this one included.</summary>
    public long LargestCapacity()
    {
        using var connection = database.OpenConnection();
        return connection.ExecuteScalar<long>($"SELECT {LargestWorker}", new { capacity = budget.Capacity });
    }

    /// <summary>Whether no live worker could ever give a job this much.</summary>
    public bool NeverFits(long need) => need > budget.Capacity && need > LargestCapacity();
}
