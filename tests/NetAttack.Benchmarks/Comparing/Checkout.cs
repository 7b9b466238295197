using System.Diagnostics;
using System.Formats.Tar;

namespace NetAttack.Benchmarks.Comparing;

/// <summary>Finds or makes a Release build of the service.</summary>
internal static class Checkout
{
    public const string Help = "A git revision to export and build, or a checkout that is built with -c Release.";

    private const string Project = "src/NetAttack.Api";

    /// <param name="source">A revision, a built checkout, or null for the working tree.</param>
    /// <param name="scratch">Where a revision is exported.</param>
    public static string ProgramOf(string? source, string scratch)
    {
        var root = Directory.Exists(source) ? source : Built(source is null ? Repository() : Exported(source, scratch));
        var program = Path.GetFullPath(Path.Join(root, Project, "bin/Release/net10.0/NetAttack.Api.dll"));
        return File.Exists(program)
            ? program
            : throw new FileNotFoundException($"{root} has no Release build.", program);
    }

    private static string Repository() => Run(AppContext.BaseDirectory, "git", "rev-parse", "--show-toplevel").Trim();

    private static string Exported(string revision, string folder)
    {
        var archive = $"{folder}.tar";
        Run(Repository(), "git", "archive", "--output", archive, revision);
        TarFile.ExtractToDirectory(archive, Directory.CreateDirectory(folder).FullName, overwriteFiles: false);
        return folder;
    }

    private static string Built(string root)
    {
        Run(root, "dotnet", "build", Project, "-c", "Release", "-p:RunAnalyzers=false", "--disable-build-servers");
        return root;
    }

    private static string Run(string folder, string program, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{program} {arguments[0]} failed.\n{output}");
    }
}
