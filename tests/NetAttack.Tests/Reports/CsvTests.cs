using System.Text;
using NetAttack.Reports.Writers;

namespace NetAttack.Tests.Reports;

public sealed class CsvTests
{
    [Theory]
    [InlineData("P|1", "P", "1")]
    [InlineData("\"P|1\"|P2", "P|1", "P2")]
    [InlineData("6\" main|\"\"\"old\"\" main\"", "6\" main", "\"old\" main")]
    public async Task Names_in_one_cell_can_be_told_apart(string cell, params string[] names)
    {
        using var body = new MemoryStream();
        var csv = new CsvAnswer(new Outlet(body, default), "ids", escape: true);

        await csv.LinkIds(names).EndRowAsync();
        await csv.SendAsync();

        var written = cell.Contains('"') ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
        Assert.Equal($"ids\n{written}\n", Encoding.UTF8.GetString(body.ToArray()));
    }
}
