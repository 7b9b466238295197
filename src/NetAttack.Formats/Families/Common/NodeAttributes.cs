using System.Buffers;
using System.Globalization;
using System.Text;
using NetAttack.Formats.Building;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Common;

/// <summary>What an attribute says of its node. A pair holds both numbers of a position.</summary>
internal enum NodeField { None, X, Y, Longitude, Latitude, Pair, Demand, Supply }

/// <summary>
/// Gathers positions, demand and supply from nodes' attributes. A file may have both a drawing and longitudes and
/// latitudes, and they are never mixed: the globe is taken unless it places fewer than half as many nodes.
/// </summary>
internal sealed class NodeAttributes(NetworkDraft draft)
{
    private static readonly SearchValues<byte> Punctuation = SearchValues.Create(" \t\r\n,()[]!"u8);

    private readonly List<(int Key, double X, double Y)> drawn = [];
    private readonly List<(int Key, double X, double Y)> onGlobe = [];
    private readonly double?[] values = new double?[(int)NodeField.Pair];
    private string? demand, supply;

    public static NodeField FieldOf(string name) => FieldOf(Encoding.UTF8.GetBytes(name));

    public static NodeField FieldOf(ReadOnlySpan<byte> name)
    {
        Span<char> lower = stackalloc char[11];
        if (Ascii.ToLower(name, lower, out var length) != OperationStatus.Done) return NodeField.None;
        return lower[..length] switch
        {
            "x" => NodeField.X,
            "y" => NodeField.Y,
            "lon" or "lng" or "long" or "longitude" => NodeField.Longitude,
            "lat" or "latitude" => NodeField.Latitude,
            "pos" or "_pos" or "position" or "coordinates" => NodeField.Pair,
            "demand" => NodeField.Demand,
            "supply" => NodeField.Supply,
            _ => NodeField.None,
        };
    }

    public void Note(NodeField nodeField, double value)
    {
        if (nodeField is NodeField.Demand or NodeField.Supply)
        {
            // With an exponent, the text cannot be taken for thousands.
            NoteAmount(nodeField, value.ToString("E16", CultureInfo.InvariantCulture));
            return;
        }
        if (nodeField == NodeField.Pair) nodeField = values[(int)NodeField.X] is null ? NodeField.X : NodeField.Y;
        values[(int)nodeField] ??= value;
    }

    /// <summary>
    /// A pair may be spelled <c>1,2!</c>, <c>(1, 2)</c> or <c>array([1. 2.])</c>, or come as two attributes.
    /// </summary>
    public void Note(NodeField nodeField, ReadOnlySpan<byte> text)
    {
        if (nodeField == NodeField.None) return;
        if (nodeField is NodeField.Demand or NodeField.Supply)
        {
            NoteAmount(nodeField, Encoding.UTF8.GetString(text));
            return;
        }
        if (nodeField != NodeField.Pair)
        {
            if (Numerals.Value(text.Trim(" \t\r\n"u8)) is { } value) Note(nodeField, value);
            return;
        }
        foreach (var part in text.SplitAny(Punctuation))
        {
            if (double.TryParse(text[part], NumberStyles.Float, CultureInfo.InvariantCulture, out var value))
            {
                Note(nodeField, value);
            }
        }
    }

    /// <summary>Gives the node what was noted since the last call.</summary>
    public void Place(int key)
    {
        if ((values[(int)NodeField.X], values[(int)NodeField.Y]) is ({ } x, { } y)) drawn.Add((key, x, y));
        if ((values[(int)NodeField.Longitude], values[(int)NodeField.Latitude]) is ({ } east, { } north))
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

    private void NoteAmount(NodeField nodeField, string text)
    {
        if (nodeField == NodeField.Demand) demand = text;
        else supply = text;
    }
}
