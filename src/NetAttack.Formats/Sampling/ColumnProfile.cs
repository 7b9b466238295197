using System.Runtime.InteropServices;

namespace NetAttack.Formats.Sampling;

/// <summary>What one column of a <see cref="Survey"/> holds.</summary>
internal sealed class ColumnProfile
{
    /// <summary>1989 and 2039, in seconds since 1970.</summary>
    private const double Earliest = 6e8, Latest = 2.2e9;

    private const int LeastTimeStep = 5;

    public ColumnProfile(int position, int[] values, List<Cell> cellOfValue)
    {
        Position = position;
        Values = values;
        var kinds = new int[Enum.GetValues<CellKind>().Length];
        List<double> numbers = [];
        foreach (var value in values)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(Counts, value, out _)++;
            kinds[(int)cellOfValue[value].Kind]++;
            if (double.IsFinite(cellOfValue[value].Number)) numbers.Add(cellOfValue[value].Number);
        }
        Kind = KindOf(kind => kinds[(int)kind], values.Length);
        if (Kind is not (CellKind.Whole or CellKind.Fraction) || numbers.Count == 0) return;

        Least = numbers.Min();
        Greatest = numbers.Max();
        Zeros = numbers.Count(number => number == 0);
        Ascends = Least < Greatest && Enumerable.Range(1, numbers.Count - 1).All(at => numbers[at - 1] <= numbers[at]);
        var unit = Least > Latest ? 1000 : 1;
        IsTimestamp = Kind == CellKind.Whole && Counts.Count > 3
            && ((Least >= unit * Earliest && Greatest <= unit * Latest)
                || (Ascends && CommonStep(numbers) >= LeastTimeStep));
    }

    /// <summary>From 0.</summary>
    public int Position { get; }

    /// <summary>One for each row.</summary>
    public int[] Values { get; }

    /// <summary>How many rows have each value.</summary>
    public Dictionary<int, int> Counts { get; } = [];

    /// <summary>The kind of nearly every cell. A column with gaps counts as empty, and a mixed one as words.</summary>
    public CellKind Kind { get; }

    public double Least { get; }

    public double Greatest { get; }

    public int Zeros { get; }

    public bool Ascends { get; }

    /// <summary>
    /// Whether the numbers rise in steps of several units, or are the seconds or milliseconds of Unix time.
    /// </summary>
    public bool IsTimestamp { get; }

    public bool IsUnique => Counts.Count == Values.Length;

    /// <summary>Whether the column may number the rows.</summary>
    public bool IsSerial => IsUnique && Ascends;

    /// <summary>Whether a few values fill many rows, as layers and types do.</summary>
    public bool HasFewValues => 4L * Counts.Count * Counts.Count <= Values.Length;

    public bool MayHoldNodes => Kind is CellKind.Whole or CellKind.Word;

    /// <summary>
    /// Whether the other column is a function of this one in nearly every row, as a country is of an airport.
    /// </summary>
    public bool Determines(ColumnProfile other)
    {
        Dictionary<int, int> firstPartner = [];
        var exceptions = 0;
        foreach (var (value, partner) in Values.Zip(other.Values))
        {
            firstPartner.TryAdd(value, partner);
            if (firstPartner[value] != partner) exceptions++;
        }
        return 50 * exceptions <= Values.Length - Counts.Count;
    }

    private static CellKind KindOf(Func<CellKind, int> count, int rows)
    {
        var filled = rows - count(CellKind.Empty) - count(CellKind.Missing);
        if (20 * count(CellKind.Empty) > rows + 20 || filled == 0) return CellKind.Empty;
        if (10 * count(CellKind.Time) >= 9 * filled) return CellKind.Time;
        if (10 * (count(CellKind.Whole) + count(CellKind.Fraction)) < 9 * filled) return CellKind.Word;
        return 10 * count(CellKind.Fraction) > filled ? CellKind.Fraction : CellKind.Whole;
    }

    /// <summary>The greatest common divisor of the differences between ascending numbers (Euclid).</summary>
    private static double CommonStep(List<double> numbers)
    {
        var step = 0.0;
        foreach (var number in numbers)
        {
            var rest = number - numbers[0];
            while (rest > 0)
            {
                var remainder = step % rest;
                step = rest;
                rest = remainder;
            }
        }
        return step;
    }
}
