using Microsoft.AspNetCore.Http.HttpResults;
using NetAttack.Api.Endpoints.OpenApi;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Storage.Database;
using Npgsql;

namespace NetAttack.Api.Endpoints.Routes;

/// <summary>The answer of a health check that passed.</summary>
/// <param name="Status">Always `ok`.</param>
internal sealed record Health(string Status = "ok");

internal static class HealthApi
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    public static void MapHealth(this IEndpointRouteBuilder routes)
    {
        var health = routes.MapGroup("/health").WithTags("Health");
        health.MapGet("/live", () => TypedResults.Ok(new Health()))
            .Describe("live", "Check that the process answers", "Never asks the database.");
        health.MapGet("/ready", ReadyAsync)
            .Describe(
                "ready",
                "Check that the service can work",
                "PostgreSQL answers and takes writes, and its schema is current.")
            .ProducesProblems(StatusCodes.Status503ServiceUnavailable);
    }

    private static async Task<Ok<Health>> ReadyAsync(Schema schema, CancellationToken cancellation)
    {
        try
        {
            if (await schema.IsCurrentAsync(cancellation).WaitAsync(Patience, cancellation))
            {
                return TypedResults.Ok(new Health());
            }
        }
        catch (TimeoutException)
        {
            throw ApiException.DatabaseUnavailable();
        }
        catch (PostgresException missing) when (missing.SqlState == PostgresErrorCodes.UndefinedTable)
        {
            // No migration at all has run, which the answer below covers.
        }
        throw new ApiException(StatusCodes.Status503ServiceUnavailable, "schema_outdated",
            "The database lacks a migration. Restart the service, which applies it.");
    }
}
