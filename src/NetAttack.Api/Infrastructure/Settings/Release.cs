using System.Reflection;

namespace NetAttack.Api.Infrastructure.Settings;

internal static class Release
{
    /// <summary>Without the commit that the build appends after a plus sign.</summary>
    public static string Version { get; } = typeof(Release).Assembly
        .GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
        .InformationalVersion.Split('+')[0];
}
