using System.Text.Json;
using NetAttack.Core;

namespace NetAttack.Api.Reports.Writers;

internal sealed class JsonAnswer : StreamedAnswer, IDisposable
{
    public JsonAnswer(Outlet outlet) : base(outlet) =>
        Writer = new Utf8JsonWriter(Buffer, new JsonWriterOptions { Encoder = ApiJson.Options.Encoder });

    public Utf8JsonWriter Writer { get; }

    public void WriteProperty<T>(string name, T value)
    {
        Writer.WritePropertyName(name);
        JsonSerializer.Serialize(Writer, value, ApiJson.Options);
    }

    public async Task WriteArrayAsync<T>(string name, IAsyncEnumerable<T[]> blocks, Action<Utf8JsonWriter, T> write)
    {
        Writer.WriteStartArray(name);
        await foreach (var block in blocks)
        {
            foreach (var value in block)
            {
                write(Writer, value);
                if (Buffer.WrittenCount + Writer.BytesPending >= SendAtBytes) await SendAsync();
            }
        }
        Writer.WriteEndArray();
    }

    public override ValueTask SendAsync()
    {
        Writer.Flush();
        return base.SendAsync();
    }

    public void Dispose() => Writer.Dispose();
}
