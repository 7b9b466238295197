using System.Buffers;
using System.Globalization;
using System.Text;
using NetAttack.Formats.Building;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Common;

/// <summary>What an attribute says of its node. A pair holds both numbers of a position.</summary>
internal enum Axis { None, X, Y, Longitude, Latitude, Pair, Demand, Supply }

/// <summary>
/// Gathers positions, demand and supply from nodes' attributes. A file may have both a drawing and longitudes and
/// latitudes, and they are never mixed: the globe is taken unless it places fewer than half as many nodes.
/// </summary>
internal sealed class NodeCoordinates(NetworkDraft draft)
{
    private static readonly SearchValues<byte> Punctuation = SearchValues.Create(" \t\r\n,()[]!"u8);

    private readonly List<(int Key, double X, double Y)> drawn = [];
    private readonly List<(int Key, double X, double Y)> onGlobe = [];
    private readonly double?[] values = new double?[(int)Axis.Pair];
    private string? demand, supply;

    public static Axis AxisOf(string name) => AxisOf(Encoding.UTF8.GetBytes(name));

    public static Axis AxisOf(ReadOnlySpan<byte> name)
    {
        Span<char> lower = stackalloc char[11];
        if (Ascii.ToLower(name, lower, out var length) != OperationStatus.Done) return Axis.None;
        return lower[..length] switch
        {
            "x" => Axis.X,
            "y" => Axis.Y,
            "lon" or "lng" or "long" or "longitude" => Axis.Longitude,
            "lat" or "latitude" => Axis.Latitude,
            "pos" or "_pos" or "position" or "coordinates" => Axis.Pair,
            "demand" => Axis.Demand,
            "supply" => Axis.Supply,
            _ => Axis.None,
        };
    }

    public void Note(Axis axis, double value)
    {
        if (axis is Axis.Demand or Axis.Supply)
        {
            // With an exponent, the text cannot be taken for thousands.
            NoteAmount(axis, value.ToString("E16", CultureInfo.InvariantCulture));
            return;
        }
        if (axis == Axis.Pair) axis = values[(int)Axis.X] is null ? Axis.X : Axis.Y;
        values[(int)axis] ??= value;
    }

    /// <summary>
    /// A pair may be spelled <c>1,2!</c>, <c>(1, 2)</c> or <c>array([1. 2.])</c>, or come as two attributes.
    /// </summary>
    public void Note(Axis axis, ReadOnlySpan<byte> text)
    {
        if (axis == Axis.None) return;
        if (axis is Axis.Demand or Axis.Supply)
        {
            NoteAmount(axis, Encoding.UTF8.GetString(text));
            return;
        }
        if (axis != Axis.Pair)
        {
            if (Numerals.Value(text.Trim(" \t\r\n"u8)) is { } value) Note(axis, value);
            return;
        }
        foreach (var part in text.SplitAny(Punctuation))
        {
            if (double.TryParse(text[part], NumberStyles.Float, CultureInfo.InvariantCulture, out var value))
            {
                Note(axis, value);
            }
        }
    }

    /// <summary>Gives the node what was noted since the last call.</summary>
    public void Place(int key)
    {
        if ((values[(int)Axis.X], values[(int)Axis.Y]) is ({ } x, { } y)) drawn.Add((key, x, y));
        if ((values[(int)Axis.Longitude], values[(int)Axis.Latitude]) is ({ } east, { } north))
        {
            onGlobe.Add((key, east, north));
        }
        Array.Clear(values);
        if (demand is not null) draft.Demands.SetDemand(key, demand);
        if (supply is not null) draft.Demands.SetSupply(key, supply);
        demand = null;
        supply = null;
    }

    /// <summary>Call this before the nodes are renamed.</summary>
    public void Finish()
    {
        draft.Places.IsGeographic = onGlobe.Count > 0 && 2L * onGlobe.Count >= drawn.Count;
        foreach (var (key, x, y) in draft.Places.IsGeographic ? onGlobe : drawn) draft.Places.Set(key, x, y);
    }

    private void NoteAmount(Axis axis, string text)
    {
        if (axis == Axis.Demand) demand = text;
        else supply = text;
    }
}
