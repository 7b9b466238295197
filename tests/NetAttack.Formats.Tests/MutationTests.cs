using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Detection;
using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

/// <summary>
/// Whatever is done to a valid file, it gives a sound graph or an error for the user, and nothing else.
/// </summary>
public sealed class MutationTests
{
    private static readonly ReadLimits Limits = new() { MaxNodes = 100_000 };

    private static readonly string[] Insertions =
    [
        "\"", "\n", "\r", ",", ";", "\t", " ", "|", "#", "%", "[", "]", "{", "}", "(", "<", ">", "&", "\\", ":", "*",
        "-", ".", "0", "\0", "é", "99999999999999999999", "2147483648", "1e999", "NaN", "null", "\\ud800", "&#xD800;",
        "\uFEFF", "source", ",,,,",
    ];

    private static readonly string[] Options =
    [
        "header=true", "header=false", "sourceColumn=3", "targetColumn=to", "delimiter=comma", "encoding=utf-16",
        "nodeCount=50", "parallel=keep", "idColumn=weight", "snap=0.5", "snap=1e300",
        .. GraphFormats.Names.Select(format => $"format={format}"),
    ];

    [Theory]
    [MemberData(nameof(Forms.Names), MemberType = typeof(Forms))]
    public void Of_text(string form) => Survive(random => Read(
        Mutate(Utf8(Forms.All[form].Write(DrawnGraph.Draw(random))), random), SomeOption(random), limits: Limits));

    [Fact]
    public void Of_fixtures()
    {
        foreach (var bytes in Directory.GetFiles(FixtureFolder).Select(File.ReadAllBytes))
            Survive(random => Read(Mutate(bytes, random), SomeOption(random), limits: Limits));
    }

    [Fact]
    public void Of_archives_and_workbooks()
    {
        var text = Utf8("a,b\nb,c\nc,a\n");
        var parts = Packs.WorkbookParts(("Links", [["from", "to"], [1, 2], ["a", 2.5]]), ("Notes", [["none"]]))
            .ToArray();
        byte[][] archives =
        [
            Packs.Gzip(text), Packs.Bzip2(text), Packs.Zip(("a", text)), Packs.Tar(("a", text)),
            Packs.Zip(parts), Packs.Xz(text), Packs.Zstd(text),
        ];
        foreach (var packed in archives) Survive(random => Read(Mutate(packed, random), limits: Limits));

        Survive(random =>
        {
            var mutated = parts.Select(part => random.Next(3) == 0 ? (part.Name, Mutate(part.Content, random)) : part);
            return Read(Packs.Zip([.. mutated]), limits: Limits);
        });
    }

    [Fact]
    public void Of_graph_tool_files() => Survive(random => Read(
        Mutate(BinaryForms.GraphTool(DrawnGraph.Draw(random)), random), SomeOption(random), limits: Limits));

    [Theory]
    [InlineData("4, 4")]
    [InlineData("8, 2")]
    [InlineData("2, 8")]
    public void Of_dense_arrays(string shape) => Survive(random => Read(
        Mutate(BinaryForms.Array("a", random.GetItems([0, 1, 2, 3], 16), shape).Item2, random),
        SomeOption(random),
        limits: Limits));

    [Fact]
    public void Of_Parquet_files() => Survive(random =>
    {
        // A change of length only moves the footer away from the pages, so bytes are changed in place.
        var bytes = BinaryForms.ParquetOf(DrawnGraph.Draw(random), random);
        for (var changes = random.Next(1, 4); changes > 0; changes--)
        {
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        }
        return Read(bytes, limits: Limits);
    });

    [Fact]
    public void Of_shapefiles()
    {
        Survive(random => Read(Mutate(Maps.Waterworks()[0].Content, random), SomeOption(random), limits: Limits));
        Survive(random =>
        {
            // A change of length only cuts the file short, so bytes are changed in place.
            var files = Maps.Waterworks();
            for (var changes = random.Next(1, 6); changes > 0; changes--)
            {
                var bytes = random.GetItems(files, 1)[0].Content;
                bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            }
            return Read(Packs.Zip(files), random.Next(2) == 0 ? "snap=30" : SomeOption(random), limits: Limits);
        });
    }

    [Theory]
    [InlineData("netzschleuder")]
    [InlineData("pypsa")]
    [InlineData("gmns")]
    [InlineData("csr")]
    [InlineData("coo")]
    [InlineData("bsr")]
    [InlineData("dia")]
    public void Of_a_file_in_a_bundle(string form) => Survive(random =>
    {
        var graph = DrawnGraph.Draw(random);
        var files = form switch
        {
            "netzschleuder" => BinaryForms.Netzschleuder(graph),
            "pypsa" => Folders.Pypsa(),
            "gmns" => Folders.Gmns(),
            _ => BinaryForms.SciPy(graph, form),
        };
        ref var file = ref files[random.Next(files.Length)];
        file.Content = Mutate(file.Content, random);
        return Read(Packs.Zip(files), SomeOption(random), limits: Limits);
    });

    [Theory]
    [InlineData("id;cost;protected\na;1.234,5;yes\nb;0,5;\nz;;no\n")]
    [InlineData("id;demand (kW);supply\na;1.234,5;true\nb;0,5;\n")]
    [InlineData("a,1\nb,2\n")]
    [InlineData("""[{"id": "a", "cost": 2, "protected": true}, "z"]""")]
    public void Of_nodes_tables(string table) =>
        Survive(random => Read(Utf8("a,b\n"), nodes: Mutate(Utf8(table), random)));

    private static string SomeOption(Random random) => random.Next(8) switch
    {
        0 or 1 => Options[random.Next(Options.Length)],
        2 => "costColumn=weight",
        3 => "parallel=keep",
        4 => random.Next(2) == 0 ? "directed=true&parallel=keep" : "directed=true&costColumn=weight",
        _ => "",
    };

    private static void Survive(Func<Random, Upload> read)
    {
        for (var seed = 0; seed < 200; seed++)
        {
            try
            {
                if (read(new Random(seed)).Network is not { } network) continue;
                var ids = Enumerable.Range(0, network.Graph.NodeCount)
                    .Select(node => network.Names[node])
                    .Where(id => id != "");
                Assert.Equal(network.Names.Count, ids.Distinct().Count());
                Assert.All(network.Costs ?? [], cost => Assert.InRange(cost, 0, double.MaxValue));
            }
            catch (InputException error)
            {
                Assert.DoesNotContain(error.Message, char.IsControl);
                Assert.True(error.Line is null or >= 1, $"Seed {seed} names line {error.Line}: {error.Message}");
            }
        }
    }

    private static byte[] Mutate(byte[] bytes, Random random)
    {
        for (var changes = random.Next(1, 4); changes > 0 && bytes.Length > 0; changes--)
        {
            // Detection looks at the start, so changes fall there more often.
            var at = random.Next(random.Next(2) == 0 ? bytes.Length : Math.Min(bytes.Length, 40));
            var end = Math.Min(bytes.Length, at + random.Next(1, 12));
            bytes = random.Next(8) switch
            {
                0 => bytes[..at],
                1 => [.. bytes[..at], .. bytes[end..]],
                2 => [.. bytes[..end], .. bytes[at..]],
                3 or 4 => [.. bytes[..at], (byte)(bytes[at] ^ (1 << random.Next(8))), .. bytes[(at + 1)..]],
                _ => [.. bytes[..at], .. Utf8(Insertions[random.Next(Insertions.Length)]), .. bytes[at..]],
            };
        }
        return bytes;
    }
}
