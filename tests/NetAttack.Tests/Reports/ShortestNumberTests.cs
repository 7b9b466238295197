using System.Text;
using System.Text.Json;
using NetAttack.Reports.Writers;

namespace NetAttack.Tests.Reports;

public sealed class ShortestNumberTests
{
    [Fact]
    public async Task Every_number_is_spelled_as_the_framework_spells_it()
    {
        var random = new Random(1);
        double[] edges =
        [
            0, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 0.3, 1, 1e15,
            .. Enumerable.Range(-20, 80).Select(power => Math.Pow(2, power)),
        ];
        double[] values =
        [
            double.MinValue,
            .. edges.SelectMany(edge => new[] { edge, -edge, Math.BitDecrement(edge), Math.BitIncrement(edge) }),
            .. ((int[])[1000, 62_586, 1 << 18])
                .SelectMany(nodes => Enumerable.Range(0, nodes).Select(step => (double)step / nodes)),
            .. Enumerable.Range(0, 500_000).Select(_ => Math.Pow(10, -5 * random.NextDouble())),
        ];

        using var body = new MemoryStream();
        using var json = new JsonAnswer(new Outlet(body, CancellationToken.None));
        json.Writer.WriteStartObject();
        await json.WriteNumbersAsync(
            "values", values.Chunk(1000).Prepend([]).ToAsyncEnumerable(), ShortestNumber.Spell);
        json.Writer.WriteEndObject();
        await json.SendAsync();

        Assert.Equal(JsonSerializer.Serialize(new { values }), Encoding.UTF8.GetString(body.ToArray()));
    }
}
