using System.Buffers;
using System.Text;
using System.Text.Json;
using NetAttack.Api.Reports.Writers;

namespace NetAttack.Api.Tests.Reports;

public sealed class ShortestNumberTests
{
    [Fact]
    public void Every_number_is_spelled_as_the_framework_spells_it()
    {
        var random = new Random(1);
        double[] edges = [0, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 0.3, 1, 1e15, .. Enumerable.Range(-20, 80).Select(power => Math.Pow(2, power))];
        double[] values =
        [
            .. edges.SelectMany(edge => new[] { edge, -edge, Math.BitDecrement(edge), Math.BitIncrement(edge) }),
            .. ((int[])[1000, 62_586, 1 << 18]).SelectMany(nodes => Enumerable.Range(0, nodes).Select(step => (double)step / nodes)),
            .. Enumerable.Range(0, 500_000).Select(_ => Math.Pow(10, -5 * random.NextDouble())),
        ];

        Assert.Equal(Spell(values, (writer, value) => writer.WriteNumberValue(value)), Spell(values, ShortestNumber.WriteShortest));
    }

    private static string Spell(double[] values, Action<Utf8JsonWriter, double> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer))
        {
            writer.WriteStartArray();
            foreach (var value in values) write(writer, value);
            writer.WriteEndArray();
        }
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }
}
