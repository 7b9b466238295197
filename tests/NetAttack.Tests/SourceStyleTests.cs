using System.Runtime.CompilerServices;

namespace NetAttack.Tests;

/// <summary>The rules of style that neither the analyzers nor `dotnet format` check.</summary>
public sealed class SourceStyleTests
{
    private const int MostColumns = 120;

    [Theory]
    [InlineData("src")]
    [InlineData("tests")]
    public void No_line_is_too_long(string folder)
    {
        var tooLong = SourceFiles(folder).SelectMany(path => File.ReadLines(path)
            .Index()
            .Where(line => line.Item.Length > MostColumns)
            .Select(line => $"{path}:{line.Index + 1}"));

        Assert.Empty(tooLong.Select(place => Path.GetFileName(place)));
    }

    [Fact]
    public void No_file_name_is_used_twice_among_the_solvers()
    {
        var names = SourceFiles("src/NetAttack.Solvers").CountBy(path => Path.GetFileName(path));

        Assert.Empty(names.Where(name => name.Value > 1).Select(name => name.Key));
    }

    private static string[] SourceFiles(string folder, [CallerFilePath] string thisFile = "")
    {
        var root = Path.GetFullPath(Path.Combine(thisFile, "../../..", folder));
        var files = Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .Where(path => !Path.GetRelativePath(root, path).Split(Path.DirectorySeparatorChar).Contains("obj"))
            .ToArray();
        Assert.NotEmpty(files);
        return files;
    }
}
