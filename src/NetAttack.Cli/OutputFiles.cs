using NetAttack.Core;
using NetAttack.Reports.Writers;

namespace NetAttack.Cli;

internal static class OutputFiles
{
    /// <summary>
    /// Refuses before the work what would fail after it, or would overwrite something that this run uses.
    /// </summary>
    public static void CheckWritable(string?[] paths, string?[] inputs)
    {
        var taken = inputs.OfType<string>().Where(File.Exists).Select(Path.GetFullPath).ToHashSet();
        foreach (var path in paths.OfType<string>())
        {
            var fault =
                path.Length == 0 || Directory.Exists(path) ? "it is not a file's name"
                : !taken.Add(Path.GetFullPath(path)) ? "this command already uses it"
                : !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))) ? "its folder is not there"
                : null;
            if (fault is not null) throw new IOException($"Cannot write {UserText.Quote(path)}: {fault}.");
        }
    }

    public static async Task WriteAsync(string path, Func<Outlet, Task> write, CancellationToken cancellation)
    {
        await using var file = File.Create(path);
        await write(new Outlet(file, cancellation));
    }
}
