namespace NetAttack.Api.Endpoints.Security;

/// <summary>
/// The paths that hold data. Everything else is the page, the API's description and the health routes.
/// </summary>
internal static class GuardedPaths
{
    public static bool IsApi(this PathString path) => path.StartsWithSegments("/v1");

    public static bool IsAdministration(this PathString path) =>
        path.StartsWithSegments("/hangfire") || path.StartsWithSegments("/metrics");
}
