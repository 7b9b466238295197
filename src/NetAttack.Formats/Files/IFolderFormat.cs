using NetAttack.Formats.Packing;

namespace NetAttack.Formats.Files;

/// <summary>A format that is several files in one archive, such as a shapefile or a folder of tables.</summary>
internal interface IFolderFormat : IGraphFormat
{
    /// <summary>
    /// The file that stands for the archive, or null if these files are not this format. A reader finds the others in
    /// <see cref="GraphFile.Bundle"/>.
    /// </summary>
    ArchiveEntry? MainFile(IReadOnlyList<ArchiveEntry> files);
}
