using NetAttack.Api.Infrastructure.Errors;
using static Microsoft.AspNetCore.Http.StatusCodes;
using static NetAttack.Api.Infrastructure.Memory.MemoryBudget;

namespace NetAttack.Api.Workers;

/// <summary>The ways in which an accepted job can fail.</summary>
internal static class JobErrors
{
    private const string MoreMemory = "Give the worker more memory, or use a smaller graph or a lighter algorithm.";

    public static ProblemDocument Internal { get; } = new(Status500InternalServerError, "internal_error",
        "The solver failed. The worker's log has the cause, under this job's id.");

    public static ProblemDocument NeverFits(long need, long capacity) =>
        new(Status413PayloadTooLarge, "not_enough_memory",
            $"The job needs about {Describe(need)} of memory, and the largest worker has {Describe(capacity)}. "
            + $"{MoreMemory}");

    public static ProblemDocument OutOfMemory(long estimate, long capacity) =>
        new(Status413PayloadTooLarge, "not_enough_memory",
            $"The job ran out of memory. It was estimated to need {Describe(estimate)} of the worker's "
            + $"{Describe(capacity)}. "
            + MoreMemory);

    public static ProblemDocument OutOfTime(TimeSpan limit) => new(Status413PayloadTooLarge, "run_time_exceeded",
        $"The job was stopped at the run-time limit of {limit}. "
        + "Use a faster algorithm, a lower effort or a timeLimit, or raise the limit.");

    public static ProblemDocument StorageFailed(string reason) => new(Status507InsufficientStorage, "storage_failed",
        $"The database kept refusing this job's data: {reason}. Once that is mended, send the job again.");

    public static ProblemDocument WorkerLost(int attempts) => new(Status500InternalServerError, "worker_lost",
        $"The worker died or stopped answering in {attempts} attempts at this job, so it is not tried again. "
        + "It may have run out of memory.");
}
