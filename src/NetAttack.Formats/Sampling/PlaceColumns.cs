using NetAttack.Formats.Text;

namespace NetAttack.Formats.Sampling;

/// <summary>The two columns or fields that hold a node's position.</summary>
internal sealed record PlaceColumns(int X, int Y, bool IsGeographic)
{
    private static readonly string[] Fillers =
        ["coord", "coords", "coordinate", "pos", "position", "node", "utm", "m", "km"];

    /// <summary>Longitude and latitude come before x and y. Null unless both of a pair are there.</summary>
    public static PlaceColumns? Find(IEnumerable<string> names)
    {
        var words = names.Select(ColumnNames.Words).ToList();
        int Degrees(params string[] wanted) => words.FindIndex(name => name.Length <= 3 && name.Any(wanted.Contains));
        int Axis(params string[] wanted) =>
            words.FindIndex(name => name.Except(Fillers).ToList() is [var word] && wanted.Contains(word));

        var longitude = Degrees("lon", "lng", "long", "longitude");
        var latitude = Degrees("lat", "latitude");
        if (longitude >= 0 && latitude >= 0 && longitude != latitude)
        {
            return new PlaceColumns(longitude, latitude, true);
        }
        var x = Axis("x", "xcoord", "xpos", "posx", "easting");
        var y = Axis("y", "ycoord", "ypos", "posy", "northing");
        return x >= 0 && y >= 0 ? new PlaceColumns(x, y, false) : null;
    }

    /// <summary>With a point or a comma before the decimals. NaN where the text is no number.</summary>
    public (double X, double Y) Read(RowReader row) =>
        (Numerals.Value(row[X]) ?? double.NaN, Numerals.Value(row[Y]) ?? double.NaN);
}
