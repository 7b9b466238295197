using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Binary;
using NetAttack.Formats.Families.Counted;
using NetAttack.Formats.Families.Dot;
using NetAttack.Formats.Families.Geo;
using NetAttack.Formats.Families.Geo.Shapefiles;
using NetAttack.Formats.Families.Infrastructure;
using NetAttack.Formats.Families.Json;
using NetAttack.Formats.Families.Markup;
using NetAttack.Formats.Families.Software;
using NetAttack.Formats.Families.Tables;
using NetAttack.Formats.Families.Telecom;
using NetAttack.Formats.Families.Ucinet;
using NetAttack.Formats.Files;
using NetAttack.Formats.Packing;

namespace NetAttack.Formats.Detection;

/// <summary>
/// Every format, in the order of detection. The wrappers are already off: see <see cref="Signatures"/>.
/// </summary>
internal static class GraphFormats
{
    /// <summary>These are told by their first bytes, or by the files beside them in an archive.</summary>
    private static readonly IGraphFormat[] Packed =
    [
        new GraphToolFormat(), new SciPyFormat(), new NumPyFormat(),
        new NetzschleuderFormat(), new PypsaFormat(), new GmnsFormat(),
        // Last, since a folder of tables may hold a map too.
        new ShapefileFormat(),
    ];

    /// <summary>These announce themselves in their first words.</summary>
    private static readonly IGraphFormat[] Marked =
    [
        new GeoJsonFormat(), new TopoJsonFormat(), new CycloneDxFormat(), new CxFormat(), new JsonFormat(),
        new SndlibFormat(),
        new GexfFormat(), new GraphMlFormat(), new MatrixMarketFormat(), new KonectFormat(), new PajekFormat(),
        new GmlFormat(), new DimacsFormat(), new GdfFormat(), new DotFormat(), new DlFormat(),
        new MatpowerFormat(), new EpanetFormat(), new SwmmFormat(), new TntpFormat(),
    ];

    private static readonly IGraphFormat[] All = [.. Packed, .. Marked, .. TableFormats.All];

    public static IReadOnlyList<string> Names { get; } = [.. All.Select(format => format.Name).Order()];

    public static IEnumerable<IFolderFormat> Folders => Packed.OfType<IFolderFormat>();

    public static (string Format, NetworkDraft Draft) Read(GraphFile file)
    {
        foreach (var format in Candidates(file))
        {
            if (format.Read(file) is { } draft) return (format.Name, draft);
        }
        throw Faults.Malformed("The file fits none of the known formats. Set format to see what is wrong with it.");
    }

    private static IEnumerable<IGraphFormat> Candidates(GraphFile file)
    {
        var packed = Array.Find(Packed, format => format.Recognises(file));
        if (packed is NumPyFormat && NumPyFormat.IsLayout(file.Options.Format)) return [packed];
        if (file.Binary is not null && file.IsFormatStated && file.Options.Format != packed!.Name)
        {
            throw Faults.At(
                Faults.InvalidOption,
                $"The option format is {file.Options.Format}, but the file is {packed.Name}.",
                null);
        }
        if (file.IsFormatStated) return All.Where(format => format.Name == file.Options.Format);
        if (packed is not null) return [packed];
        if (file.IsSheet) return TableFormats.Candidates(file);

        if (UnsupportedText.OfJson(file) is { } json) throw json.Refusal();
        if (Array.Find(Marked, format => format.Recognises(file)) is { } marked) return [marked];
        if (UnsupportedText.OfOther(file) is { } foreign) throw foreign.Refusal();
        return TableFormats.Candidates(file);
    }
}
