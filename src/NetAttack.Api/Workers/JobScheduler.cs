using Dapper;
using NetAttack.Api.Infrastructure.Memory;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Api.Storage.Jobs;

namespace NetAttack.Api.Workers;

/// <summary>
/// Chooses the queued job that this process should run next: round robin among owners, and each owner's oldest first.
/// Small and large jobs are two lanes. A job that does not fit in the free memory is marked with what it needs and
/// skipped, and stays open to every worker.
/// </summary>
internal sealed class JobScheduler(DatabasePool database, MemoryBudget budget)
{
    private const string Queued = "status = 'queued' AND is_small = @isSmall";

    private const string LargestWorker = "(SELECT greatest(max(memory_bytes), @capacity) FROM netattack.workers)";

    // A job that no worker could ever run is taken too, in order to fail it.
    private const string Takeable =
        $"(waits_for_bytes IS NULL OR waits_for_bytes <= @room OR waits_for_bytes > {LargestWorker})";

    // The recursion steps through the index an owner at a time, however many jobs each has.
    private static readonly string NextInRotation = JobStore.Where($"""
        j.id = (
            WITH RECURSIVE owners (name) AS (
                SELECT min(owner) FROM netattack.jobs WHERE {Queued}
                UNION ALL
                SELECT (SELECT min(owner) FROM netattack.jobs WHERE {Queued} AND owner > name)
                FROM owners WHERE name IS NOT NULL)
            SELECT id FROM owners, LATERAL (
                SELECT id, created_at FROM netattack.jobs WHERE {Queued} AND owner = name AND {Takeable}
                ORDER BY created_at LIMIT 1) oldest
            ORDER BY
                (SELECT max(started_at) FROM netattack.jobs WHERE owner = name AND is_small = @isSmall) NULLS FIRST,
                created_at
            LIMIT 1)
        """);

    private static readonly string Smallest =
        JobStore.Where($"{Queued} AND {Takeable} ORDER BY g.nodes::bigint + g.edges, j.created_at LIMIT 1");

    /// <summary>After this long, workers start no other large job until there is room for one that waits.</summary>
    private static readonly TimeSpan LongestPassedOver = TimeSpan.FromMinutes(10);

    /// <summary>The memory that a job of this lane may have now.</summary>
    public long Room(bool isSmall)
    {
        if (isSmall) return budget.Free;
        using var connection = database.OpenConnection();
        var starving = connection.ExecuteScalar<long?>($"""
            SELECT waits_for_bytes FROM netattack.jobs
            WHERE {Queued} AND waits_for_bytes <= @Capacity AND created_at < now() - @LongestPassedOver
            ORDER BY created_at LIMIT 1
            """, new { isSmall, budget.Capacity, LongestPassedOver });
        return starving > budget.Free ? 0 : budget.Free;
    }

    /// <summary>The oldest job that may fit, of the owner whose last start in this lane is longest ago.</summary>
    /// <param name="smallestFirst">Takes the job with the smallest graph in its place, whoever owns it.</param>
    public StoredJob? Next(bool isSmall, long room, bool smallestFirst)
    {
        using var connection = database.OpenConnection();
        var found = connection.Query<StoredJob, StoredGraph, StoredJob>(
            smallestFirst ? Smallest : NextInRotation,
            JobStore.WithGraph,
            new { isSmall, room, capacity = budget.Capacity });
        return found.SingleOrDefault();
    }

    /// <summary>Any thread may run a small job, so that is the lane of a job that was deleted.</summary>
    public bool IsInSmallLane(Guid id)
    {
        using var connection = database.OpenConnection();
        var isSmall = connection.ExecuteScalar<bool?>("SELECT is_small FROM netattack.jobs WHERE id = @id", new { id });
        return isSmall ?? true;
    }

    /// <summary>Whether a small job has been queued for longer than an idle worker would take to find it.</summary>
    public async Task<bool> SmallJobIsWaitingAsync()
    {
        await using var connection = await database.OpenConnectionAsync();
        return await connection.ExecuteScalarAsync<bool>("""
            SELECT EXISTS (
                SELECT FROM netattack.jobs
                WHERE status = 'queued' AND is_small AND waits_for_bytes IS NULL
                    AND created_at < now() - interval '0.5 s')
            """);
    }

    public async Task<bool> AnyWaitsForMemoryAsync()
    {
        await using var connection = await database.OpenConnectionAsync();
        return await connection.ExecuteScalarAsync<bool>(
            "SELECT EXISTS (SELECT FROM netattack.jobs WHERE status = 'queued' AND waits_for_bytes IS NOT NULL)");
    }

    /// <summary>Jobs that wait for memory and that this process could take now.</summary>
    public IEnumerable<Guid> JobsThatNowFit(bool isSmall, int most)
    {
        var room = Room(isSmall);
        using var connection = database.OpenConnection();
        return connection.Query<Guid>($"""
            SELECT id FROM netattack.jobs WHERE {Queued} AND waits_for_bytes IS NOT NULL AND {Takeable}
            ORDER BY created_at LIMIT @most
            """, new { isSmall, room, capacity = budget.Capacity, most });
    }

    public void MarkWaitingForMemory(Guid id, long need)
    {
        using var connection = database.OpenConnection();
        connection.Execute("""
            UPDATE netattack.jobs SET phase = 'waiting for memory', waits_for_bytes = @need
            WHERE id = @id AND status = 'queued'
            """, new { id, need });
    }

    public int OutOfMemoryAttempts(Guid id)
    {
        using var connection = database.OpenConnection();
        return connection.ExecuteScalar<int>(
            "SELECT out_of_memory_attempts FROM netattack.jobs WHERE id = @id", new { id });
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
