using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Packing;
using NetAttack.Formats.Packing.Bytes;

namespace NetAttack.Formats.Families.Binary;

/// <summary>
/// An array of numbers or strings in NumPy's .npy format. An array of objects is a pickle, and is refused. An index
/// counts the values row by row, in whichever order the file stores them.
/// </summary>
internal sealed partial class NumPyArray
{
    private const int LongestHeader = 1 << 16;

    private readonly ByteCursor bytes;
    private readonly string name;
    private readonly char kind;
    private readonly int itemBytes;
    private readonly long start;

    public NumPyArray(ByteCursor bytes, string name)
    {
        this.bytes = bytes;
        this.name = Faults.Quote(name);
        var header = ReadHeader(bytes);
        if (header.Contains("'|O'"))
            throw (UnsupportedFormat.Pickle with { What = "a NumPy array of pickled objects" }).Refusal();
        if (Type().Match(header) is not { Success: true } type || Sizes().Match(header) is not { Success: true } sizes)
        {
            throw Faults.Unsupported(
                $"a NumPy array, {this.name}, of records, dates, long doubles or many dimensions",
                "Save a matrix or a list of edges as plain numbers.");
        }

        kind = type.Groups["kind"].Value[0];
        // The size of a Unicode string counts characters of four bytes.
        itemBytes = int.Parse(type.Groups["size"].Value, null) * (kind == 'U' ? 4 : 1);
        bytes.IsBigEndian = type.Groups["order"].Value == ">";
        start = bytes.Position;
        Shape = [.. sizes.Groups["size"].Captures.Select(capture => long.Parse(capture.Value, null))];
        IsFortranOrder = Shape.Length > 1 && header.Contains("True");
        Count = 1;
        foreach (var side in Shape)
            Count = bytes.Expect((long)Int128.Min((Int128)Count * side, long.MaxValue), itemBytes);
    }

    public long[] Shape { get; }

    /// <summary>Of all its values.</summary>
    public long Count { get; }

    public bool HoldsText => kind is 'S' or 'U';

    /// <summary>Whether the file stores each column whole, so that it is faster to read by column.</summary>
    public bool IsFortranOrder { get; }

    public Complex this[long index] => kind switch
    {
        'f' => At(index).Real(itemBytes),
        'i' => At(index).Signed(itemBytes),
        'u' or 'b' => At(index).Unsigned(itemBytes),
        'c' => new Complex(At(index).Real(itemBytes / 2), bytes.Real(itemBytes / 2)),
        _ => throw Faults.Malformed($"The array {name} holds text, not numbers."),
    };

    /// <summary>The weight of a link that has this value: a complex one counts by its magnitude.</summary>
    public static double Weight(Complex value) => value.Imaginary == 0 ? value.Real : value.Magnitude;

    /// <summary>A string without the zeros that pad it, or a whole number with all its digits.</summary>
    public string Text(long index)
    {
        if (kind == 'i') return $"{At(index).Signed(itemBytes)}";
        if (kind == 'u') return $"{At(index).Unsigned(itemBytes)}";
        if (!HoldsText) return $"{Whole(index, -(1L << 53), 1L << 53)}";
        var encoding = kind == 'S' ? Encoding.UTF8 : new UTF32Encoding(bytes.IsBigEndian, byteOrderMark: false);
        return encoding.GetString(At(index).Take(itemBytes)).Replace("\0", "");
    }

    /// <summary>
    /// A value that must be a whole number from <paramref name="least"/> to <paramref name="most"/>.
    /// </summary>
    public long Whole(long index, long least, long most)
    {
        var value = kind == 'i' ? At(index).Signed(itemBytes) : Weight(this[index]);
        if (value >= least && value <= most && double.IsInteger(value)) return (long)value;
        var message = $"The array {name} holds {value}, where a whole number from {least} to {most} should stand.";
        throw Faults.At("size_mismatch", message, null);
    }

    /// <summary>Another reader of the same values, with a buffer of its own.</summary>
    public NumPyArray Fork() => new(bytes.Fork(0), name.Trim('"'));

    private static string ReadHeader(ByteCursor bytes)
    {
        bytes.IsBigEndian = false;
        if (!bytes.StartsWith(Signatures.NumPy)) throw Faults.Malformed("Expected an array in NumPy's format.");
        var majorVersion = bytes.Take(2)[0];
        var length = bytes.Unsigned(majorVersion == 1 ? 2 : 4);
        return Encoding.Latin1.GetString(bytes.Take((int)Math.Min(length, LongestHeader)));
    }

    private ByteCursor At(long index)
    {
        if (index >= Count)
            throw Faults.At("size_mismatch", $"The array {name} is shorter than the others need.", null);
        bytes.Position = start + ((IsFortranOrder ? FortranIndex(index) : index) * itemBytes);
        return bytes;
    }

    // In Fortran's order the first axis changes fastest, and in C's the last.
    private long FortranIndex(long index)
    {
        var stored = 0L;
        for (var axis = Shape.Length - 1; axis >= 0; axis--)
        {
            stored = (stored * Shape[axis]) + (index % Shape[axis]);
            index /= Shape[axis];
        }
        return stored;
    }

    [GeneratedRegex(
        """
        'descr':\ *'(?<order>[<>|=])
        ( (?<kind>[biu])(?<size>[1248]) | (?<kind>f)(?<size>[248]) | (?<kind>c)(?<size>8|16)
        | (?<kind>[SU])(?<size>[1-9][0-9]{0,3}) )'
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Type();

    [GeneratedRegex(@"'shape': *\(((?<size>[0-9]{1,18})L?(, *|(?=\)))){0,3}\)")]
    private static partial Regex Sizes();
}
