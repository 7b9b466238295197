using System.Text;
using System.Text.RegularExpressions;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Packing;
using NetAttack.Formats.Packing.Bytes;

namespace NetAttack.Formats.Families.Binary;

/// <summary>
/// An array of numbers, or one short string, in NumPy's .npy format. One of objects is a pickle, and is refused.
/// </summary>
internal sealed partial class NumPyArray
{
    private const int LongestHeader = 1 << 16;

    private readonly ByteCursor bytes;
    private readonly string name;
    private readonly char kind;
    private readonly int size;
    private readonly long start;

    public NumPyArray(ByteCursor bytes, string name)
    {
        this.bytes = bytes;
        this.name = Faults.Quote(name);
        var length = bytes.StartsWith(Signatures.NumPy) ? bytes.Unsigned(bytes.Take(2)[0] == 1 ? 2 : 4) : 0;
        var header = Encoding.Latin1.GetString(bytes.Take((int)Math.Min(length, LongestHeader)));
        if (header.Contains("'|O'"))
        {
            throw (Foreign.Pickle with { What = "a NumPy array of pickled objects" }).Refusal();
        }
        if (Type().Match(header) is not { Success: true } type || Sizes().Match(header) is not { Success: true } sizes)
            throw Faults.Malformed($"The array {this.name} does not hold whole or real numbers.");

        kind = type.Groups["kind"].Value[0];
        size = int.Parse(type.Groups["size"].Value, null);
        bytes.IsBigEndian = type.Groups["order"].Value == ">";
        start = bytes.Position;
        Shape = [.. sizes.Groups["size"].Captures.Select(capture => long.Parse(capture.Value, null))];
        Count = Shape.Aggregate(
            1L, (count, side) => bytes.Expect((long)Int128.Min((Int128)count * side, long.MaxValue), size));
        if (Shape.Length > 1 && header.Contains("True"))
        {
            throw Faults.Malformed($"The array {this.name} is in Fortran's order.");
        }
    }

    public long[] Shape { get; }

    /// <summary>Of all its values.</summary>
    public long Count { get; }

    public string Text => Encoding.Latin1.GetString(At(0).Take(kind == 'U' ? 4 * size : size)).Replace("\0", "");

    public double this[long index] => kind switch
    {
        'f' => At(index).Real(size),
        'i' => At(index).Signed(size),
        'u' or 'b' => At(index).Unsigned(size),
        _ => throw Faults.Malformed($"The array {name} holds text, not numbers."),
    };

    /// <summary>A value that must be a whole number from <paramref name="least"/> to <paramref name="most"/>.</summary>
    public long Whole(long index, long least, long most) =>
        this[index] is var value && value >= least && value <= most && double.IsInteger(value)
            ? (long)value
            : throw Faults.At("size_mismatch", $"The array {name} holds {value}, outside {least} to {most}.", null);

    private ByteCursor At(long index)
    {
        if (index >= Count)
        {
            throw Faults.At("size_mismatch", $"The array {name} is shorter than the others need.", null);
        }
        bytes.Position = start + (index * size);
        return bytes;
    }

    [GeneratedRegex(
        "'descr': *'(?<order>[<>|=])((?<kind>[biu])(?<size>[1248])|(?<kind>f)(?<size>[248])|(?<kind>[SU])(?<size>[1-9]))'")]
    private static partial Regex Type();

    [GeneratedRegex(@"'shape': *\(((?<size>[0-9]{1,18})L?(, *|(?=\)))){0,3}\)")]
    private static partial Regex Sizes();
}
