using System.Reflection;

namespace NetAttack.Api.Infrastructure.Settings;

internal static class Release
{
    public static string Version { get; } =
        typeof(Release).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split(
            '+')[0];
}
