using System.Buffers.Binary;
using System.Text;

namespace NetAttack.Formats.Tests.Support;

/// <summary>Writes GeoJSON and the files of a shapefile. In JSON, a single quote stands for a double one.</summary>
internal static class Maps
{
    public static string Json(string text) => text.Replace('\'', '"');

    public static string Line(string points, string properties = "") => Feature("LineString", points, properties);

    public static string Feature(string type, string coordinates, string properties = "") =>
        $"{{'type': 'Feature', 'properties': {{{properties}}}, "
        + $"'geometry': {{'type': '{type}', 'coordinates': [{coordinates}]}}}}";

    public static string Collection(params string[] features) =>
        Json($"{{'type': 'FeatureCollection', 'features': [{string.Join(",\n", features)}]}}");

    /// <summary>Each shape is x, y, x, y…. Two numbers are a point, and none a null shape.</summary>
    public static byte[] Shp(params double[][] shapes)
    {
        var type = shapes[0].Length == 2 ? 1 : 3;
        List<byte> records = [];
        foreach (var (index, shape) in shapes.Index())
        {
            // A line has a bounding box, one part that starts at point 0, and its points.
            byte[] lineHeader =
                type == 1 ? [] : [.. new byte[32], .. Little(1), .. Little(shape.Length / 2), 0, 0, 0, 0];
            byte[] content = shape.Length == 0
                ? Little(0)
                : [.. Little(type), .. lineHeader, .. shape.SelectMany(BitConverter.GetBytes)];
            records.AddRange([.. Big(index + 1), .. Big(content.Length / 2), .. content]);
        }
        return
        [
            .. Big(9994), .. new byte[20], .. Big((100 + records.Count) / 2), .. Little(1000), .. Little(type),
            .. new byte[64], .. records,
        ];
    }

    /// <param name="header">Each field's name and type, as in <c>km:N</c>, with spaces between.</param>
    /// <param name="rows">Cells with bars between. A row that starts with a star is deleted.</param>
    public static byte[] Dbf(string header, string[] rows, Encoding? encoding = null)
    {
        const byte Width = 12;
        byte[] Padded(string text, int width, char fill) =>
            [.. (encoding ?? Encoding.UTF8).GetBytes(text).Concat(Enumerable.Repeat((byte)fill, width)).Take(width)];
        var fields = header.Split(' ');
        List<byte> bytes = [3, 120, 1, 1, .. Little(rows.Length)];
        bytes.AddRange([.. Little(33 + (32 * fields.Length))[..2], .. Little(1 + (Width * fields.Length))[..2]]);
        bytes.AddRange(new byte[20]);
        foreach (var field in fields)
            bytes.AddRange([.. Padded(field[..^2], 11, '\0'), (byte)field[^1], 0, 0, 0, 0, Width, .. new byte[15]]);
        bytes.Add(0x0D);
        foreach (var row in rows)
        {
            bytes.Add((byte)(row[0] == '*' ? '*' : ' '));
            bytes.AddRange(row.TrimStart('*').Split('|').SelectMany(cell => Padded(cell, Width, ' ')));
        }
        return [.. bytes];
    }

    /// <summary>Two pipes from a source to a house, with all that a shapefile may have.</summary>
    public static (string Name, byte[] Content)[] Waterworks() =>
    [
        ("pipes.shp", Shp([0, 0, 50, 0], [50, 0, 70, 10, 90, 0], [0, 0, 90, 0], [0, 0, 5, 5])),
        ("pipes.dbf", Dbf(
            "NAME:C weight:N in_service:L laid:D",
            ["Hauptstraße|2.500|T|00000000", "P-2|4|?|", "P-3|1|F|", "*P-4|1|T|"])),
        ("pipes.prj", Uploads.Utf8("PROJCS[\"Local\"]")),
        ("pipes.cpg", Uploads.Utf8("UTF-8")),
        ("sites.shp", Shp([0, 0], [90, 0])),
        ("sites.dbf", Dbf("name:C demand:N supply:L", ["Well|*****|T", "House|1.50|F"])),
    ];

    private static byte[] Little(int value) => BitConverter.GetBytes(value);

    private static byte[] Big(int value) => Little(BinaryPrimitives.ReverseEndianness(value));
}
