using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace NetAttack.Api.Infrastructure.PrivatePostgres;

/// <summary>
/// The PostgreSQL that the build puts beside the service, as one archive. It is unpacked on first use, since a NuGet
/// package keeps neither links nor modes, and since the server's account may not be able to reach the service's own
/// folder.
/// </summary>
internal static class BundledPrograms
{
    /// <summary>The version that package.json pins.</summary>
    public const int Major = 18;

    private static readonly string Archive = Path.Combine(AppContext.BaseDirectory, "postgres.zip");

    public static bool Exist => File.Exists(Archive);

    /// <summary>Where they may be unpacked, best first. Never a folder that others can write to.</summary>
    public static IEnumerable<string> Caches(string dataDirectory) =>
        new[] { ServerAccount.IsNeeded ? "/var/cache/netattack" : Folders.ApplicationData, dataDirectory }
            .OfType<string>().Distinct();

    /// <returns>The `bin` folder.</returns>
    public static async Task<string> UnpackAsync(string cache, CancellationToken cancellation)
    {
        await using var archive = await ZipFile.OpenReadAsync(Archive, cancellation);
        if (!Directory.Exists(cache)) Folders.Create(cache, Folders.AnyoneRuns);
        var programs = Folders.Create(Path.Combine(cache, "programs"), Folders.AnyoneRuns);
        var target = Path.Combine(programs, Fingerprint(archive));
        using var turn = await FileLock.ExclusiveAsync(Path.Combine(programs, "unpack.lock"), cancellation);
        if (!Directory.Exists(target))
        {
            var staging = Path.Combine(programs, "unpacking");
            Folders.Discard(staging);
            archive.ExtractToDirectory(Folders.Create(staging, Folders.AnyoneRuns));
            foreach (var entry in Directory.EnumerateFileSystemEntries(staging, "*", SearchOption.AllDirectories))
                Folders.SetMode(entry, Folders.AnyoneRuns);
            RestoreLinks(staging);
            Directory.Move(staging, target);
        }
        return Path.Combine(target, "bin");
    }

    private static string Fingerprint(ZipArchive archive)
    {
        var contents = archive.Entries.Select(entry => $"{entry.FullName} {entry.Crc32}").Order(StringComparer.Ordinal);
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', contents))), 0, 8);
    }

    private static void RestoreLinks(string folder)
    {
        var list = Path.Combine(folder, "pg-symlinks.json");
        if (!File.Exists(list)) return;
        using var links = JsonDocument.Parse(File.ReadAllBytes(list));
        foreach (var link in links.RootElement.EnumerateArray())
        {
            var name = Locate(link, "target");
            File.CreateSymbolicLink(name, Path.GetRelativePath(Path.GetDirectoryName(name)!, Locate(link, "source")));
        }

        // The list's paths start one folder above the archive's.
        string Locate(JsonElement link, string end) =>
            Path.Combine(folder, Path.GetRelativePath("native", link.GetProperty(end).GetString()!));
    }
}
