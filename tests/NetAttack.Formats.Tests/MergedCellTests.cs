using System.Text;
using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

public sealed class MergedCellTests
{
    [Fact]
    public void A_source_that_is_merged_over_its_targets_belongs_to_each() => Assert.Equal(
        "a~b a~c a~d c~d",
        Read(Merged(["A2:A4"], [["from", "to"], ["a", "b"], ["", "c"], ["", "d"], ["c", "d"]])).Drawing());

    [Fact]
    public void A_header_that_is_merged_over_two_rows_is_no_edge() => Assert.Equal(
        "a~b b~c",
        Read(Merged(
            ["A1:A2", "B1:B2", "C1:D1"],
            [["from", "to", "Length", ""], ["", "", "km", "miles"], ["a", "b", 8, 5], ["b", "c", 16, 10]])).Drawing());

    private static byte[] Merged(string[] ranges, object[][] rows)
    {
        var merges = string.Concat(ranges.Select(range => $"<mergeCell ref='{range}'/>"));
        byte[] WithMerges(byte[] part) => Utf8(
            Encoding.UTF8.GetString(part).Replace("</sheetData>", $"</sheetData><mergeCells>{merges}</mergeCells>"));
        var parts = Packs.WorkbookParts(("Links", rows));
        return Packs.Zip([.. parts.Select(part => (part.Name, WithMerges(part.Content)))]);
    }
}
