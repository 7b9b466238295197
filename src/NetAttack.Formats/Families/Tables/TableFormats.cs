using NetAttack.Formats.Families.Counted;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Tables;

/// <summary>The formats that are rows of fields and do not announce themselves.</summary>
internal static class TableFormats
{
    /// <summary>The more that a reading explains, the earlier it stands.</summary>
    public static IReadOnlyList<IGraphFormat> All { get; } =
    [
        new MetisFormat(), new EdgeIndexFormat(), new MatrixFormat(hasSides: false), new MatrixFormat(hasSides: true),
        new SectionsFormat(), new SifFormat(), new EdgeListFormat(), new AdjacencyListFormat(),
    ];

    /// <summary>The readers to try in turn, for a file whose format is neither stated nor marked.</summary>
    public static IEnumerable<IGraphFormat> Candidates(GraphFile file)
    {
        var namesColumns = (file.Options.SourceColumn ?? file.Options.TargetColumn) is not null;
        return All.Where(format => namesColumns ? format is SectionsFormat or EdgeListFormat : format.Recognises(file));
    }
}
