using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using NetAttack.Core;

namespace NetAttack.Reports.Writers;

internal sealed class JsonAnswer : StreamedAnswer, IDisposable
{
    private const int RunBytes = 4096;

    public JsonAnswer(Outlet outlet) : base(outlet) =>
        Writer = new Utf8JsonWriter(Buffer, new JsonWriterOptions { Encoder = ApiJson.Encoder });

    public Utf8JsonWriter Writer { get; }

    private bool IsFull => Buffer.WrittenCount + Writer.BytesPending >= SendAtBytes;

    public void WriteProperty<T>(string name, T value, JsonTypeInfo<T> type)
    {
        Writer.WritePropertyName(name);
        JsonSerializer.Serialize(Writer, value, type);
    }

    public async Task WriteArrayAsync<T>(string name, IAsyncEnumerable<T[]> blocks, Action<Utf8JsonWriter, T> write)
    {
        Writer.WriteStartArray(name);
        await foreach (var block in blocks)
        {
            foreach (var value in block)
            {
                write(Writer, value);
                if (IsFull) await SendAsync();
            }
        }
        Writer.WriteEndArray();
    }

    /// <param name="spell">
    /// Writes a number, in at most <see cref="ShortestNumber.MostBytes"/>, and gives its length.
    /// </param>
    public async Task WriteNumbersAsync<T>(string name, IAsyncEnumerable<T[]> blocks, Func<T, Span<byte>, int> spell)
    {
        Writer.WriteStartArray(name);
        await foreach (var block in blocks)
        {
            for (var done = 0; done < block.Length;)
            {
                done += WriteRun(block.AsSpan(done), spell);
                if (IsFull) await SendAsync();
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

    // The writer takes longer over a value than spelling it does, so it gets many as one.
    private int WriteRun<T>(ReadOnlySpan<T> values, Func<T, Span<byte>, int> spell)
    {
        Span<byte> text = stackalloc byte[RunBytes];
        var count = 0;
        var length = 0;
        while (count < values.Length && length < RunBytes - ShortestNumber.MostBytes)
        {
            length += spell(values[count++], text[length..]);
            text[length++] = (byte)',';
        }
        Writer.WriteRawValue(text[..(length - 1)], skipInputValidation: true);
        return count;
    }
}
