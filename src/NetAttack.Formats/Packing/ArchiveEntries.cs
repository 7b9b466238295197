using System.Text.RegularExpressions;
using NetAttack.Core;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Packing;

/// <summary>Finds an archive's one graph by the names of its files.</summary>
internal static partial class ArchiveEntries
{
    /// <summary>
    /// The file to read, the lists of nodes beside it, and all the files if together they are one format.
    /// </summary>
    public static (ArchiveEntry Graph, ArchiveEntry[] NodeLists, ArchiveEntry[] Bundle) Choose(
        List<ArchiveEntry> entries, Func<IReadOnlyList<ArchiveEntry>, ArchiveEntry?> findMainFile)
    {
        var visible = entries.FindAll(entry => !Hidden().IsMatch(entry.Path));
        if (findMainFile(visible) is { } main) return (main, [], [.. visible]);

        var files = visible.FindAll(entry => !Paperwork().IsMatch(entry.FileName));
        // Beside other files, a .m is a script. Alone, it may be a MATPOWER case.
        if (files.Count == 0) files = visible.FindAll(entry => entry.Name.EndsWith(".m", StringComparison.Ordinal));
        if (files.Count > 0 && files.TrueForAll(entry => entry.Name.EndsWith(".npy", StringComparison.Ordinal)))
            return (files.MinBy(entry => entry.Length)!, [], [.. visible]);
        if (files.Select(entry => entry.FileName).Order().SequenceEqual(["edges.csv", "gprops.csv", "nodes.csv"]))
            return (files.Single(entry => entry.FileName == "edges.csv"), [], [.. files]);

        var nodeLists = files.ToLookup(entry => NodeList().IsMatch(entry.FileName));
        if (nodeLists[false].Count() == 1) return (nodeLists[false].Single(), [.. nodeLists[true]], []);
        return files.Count switch
        {
            1 => (files[0], [], []),
            0 => throw new InputException(
                "empty_graph", "The archive holds no graph: only read-me, licence, metadata or empty files."),
            _ => throw Faults.SeveralGraphs(
                $"The archive holds several files: {Faults.List(files.Select(entry => entry.Name))}."),
        };
    }

    [GeneratedRegex(@"(^|/)(\.[^./]|__MACOSX/|~\$)")]
    private static partial Regex Hidden();

    // KONECT's meta.*, ent.* and rel.*, SuiteSparse's coordinates and node names, and TNTP's traffic are among these.
    [GeneratedRegex(
        """
          ^(read[-_ ]?me|licen[cs]es?|copying|copyright|notice|change(log|s)
            |manifest|meta-?data|checksums?|(md5|sha\d+)sums?)([-_. ]|$)
        | ^(meta|ent|rel|info|about|description|datapackage)\.(?!csv|tsv|edges) | ^(citation|thumbs\.db|desktop\.ini)$
        | [-_.](readme|licen[cs]e|meta(data)?|nodename|coord)(\.\w+)?$ | _(trips|flow)\.tntp$
        | \.(md|rst|pdf|html?|docx?|rtf|png|jpe?g|gif|svg|bib|cff|md5|sha\d+|ya?ml|py|r|m|sh|ipynb)$
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Paperwork();

    [GeneratedRegex(
        @"(^|[-_. \[])(nodes?|vertices|node[-_]?(list|labels|attrs|attributes))\]?(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex NodeList();
}
