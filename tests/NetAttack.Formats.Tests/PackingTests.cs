using System.Text;
using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

public sealed class PackingTests
{
    private static readonly byte[] Edges = Utf8(
        string.Concat(Enumerable.Range(0, 40).Select(node => $"{node} {node * 7 % 41}\n")));

    [Fact]
    public void An_archive_cut_at_any_byte_is_refused()
    {
        foreach (var whole in Checksummed())
        {
            Assert.All(Enumerable.Range(6, whole.Length - 6), length =>
                Assert.Equal("damaged_archive", Refusal(whole[..length]).Code));
        }

        var tar = Packs.Tar(("a", Edges), ("b", Edges));
        Assert.All([600, 1024, 1536], length => Assert.Equal("damaged_archive", Refusal(tar[..length]).Code));
    }

    [Fact]
    public void A_changed_byte_fails_the_checksum()
    {
        foreach (var bytes in Checksummed())
        {
            bytes[80] ^= 1;

            Assert.Equal("damaged_archive", Refusal(bytes).Code);
        }
    }

    [Fact]
    public void Members_joined_end_to_end_are_one_file()
    {
        Assert.Equal("a~b b~c", Read([.. Packs.Gzip(Utf8("a b\n")), .. Packs.Gzip(Utf8("b c\n")), 0, 0, 0]).Drawing());
        Assert.Equal("a~b b~c", Read([.. Packs.Bzip2(Utf8("a b\n")), .. Packs.Bzip2(Utf8("b c\n"))]).Drawing());
        Assert.Equal("a~b b~c", Read([.. Packs.Xz(Utf8("a b\n")), 0, 0, 0, 0, .. Packs.Xz(Utf8("b c\n"))]).Drawing());
        Assert.Equal("a~b b~c", Read([.. Packs.Zstd(Utf8("a b\n")), .. Packs.Zstd(Utf8("b c\n"))]).Drawing());
    }

    [Fact]
    public void Paperwork_and_hidden_files_are_skipped()
    {
        string[] names =
        [
            "n/README.n", "n/meta.n", "n/ent.n.name", "LICENCE.txt", "n/.hidden", "__MACOSX/n/x", "readme.html",
            "n/metabolic",
        ];

        var reading = Read(Packs.Bzip2(Packs.Tar([.. names.Select(name => (name, Edges))]))).Report!.Reading;

        Assert.Equal(("bzip2+tar", "n/metabolic"), (reading.Container, reading.Entry));
    }

    [Fact]
    public void A_MATLAB_file_is_a_script_beside_a_graph_and_a_case_by_itself()
    {
        var grid = File.ReadAllBytes(Path.Combine(FixtureFolder, "matpower.m"));

        Assert.Equal("edgelist", Read(Packs.Zip(("grove.m", grid), ("links.txt", Edges))).Report!.Format);
        Assert.Equal("matpower", Read(Packs.Zip(("grove.m", grid), ("README", Edges))).Report!.Format);
    }

    [Fact]
    public void Several_graphs_are_refused_by_name()
    {
        object[][] table = [["from", "to"], ["a", "b"]];

        Assert.Contains("\"one.csv\", \"two.csv\"", Refusal(Packs.Zip(("one.csv", Edges), ("two.csv", Edges))).Message);
        Assert.Contains("\"May\", \"June\"", Refusal(Packs.Workbook(("May", table), ("June", table))).Message);
    }

    [Fact]
    public void A_workbook_is_read_from_the_sheet_that_holds_the_edges()
    {
        var upload = Read(Packs.Workbook(
            ("About", [["Exported on Monday"]]),
            ("Links", [[], ["", "Source", "Target"], ["", 123456789012345, " a, b "], ["", 7, "007"]])));

        Assert.Equal(("007~7 123456789012345~a, b", "Links"), (upload.Drawing(), upload.Report!.Reading.Entry));
    }

    [Fact]
    public void The_encoding_is_judged_on_the_whole_file()
    {
        var upload = Read(
            [
                .. Enumerable.Repeat("a,b\n"u8.ToArray(), 50_000).SelectMany(line => line),
                .. Encoding.Latin1.GetBytes("b,Köln\n"),
            ]);

        Assert.Equal(("Köln~b a~b", "encoding_guessed"), (upload.Drawing(), upload.WarningCodes()));
    }

    [Fact]
    public void Text_in_another_code_page_needs_the_option()
    {
        byte[] cyrillic = [.. "a,"u8, 0xD2, 0xE2, 0xE5, 0xF0, 0xFC];

        Assert.Equal("bad_encoding", Refusal(cyrillic).Code);
        Assert.Equal("a~Тверь", Read(cyrillic, "encoding=cp1251").Drawing());
    }

    [Fact]
    public void Bytes_that_are_not_text_are_refused_with_the_line()
    {
        Assert.Equal(("bad_encoding", 2L), Describe([.. "é,ü\n"u8, 0xE9, .. ",a\n"u8]));
        Assert.Equal(("not_text", 2L), Describe("a,b\nb,c\0\n"u8.ToArray()));

        static (string, long?) Describe(byte[] file) => (Refusal(file).Code, Refusal(file).Line);
    }

    private static byte[][] Checksummed() =>
        [Packs.Gzip(Edges), Packs.Bzip2(Edges), Packs.Zip(("a", Edges)), Packs.Xz(Edges), Packs.Zstd(Edges)];
}
