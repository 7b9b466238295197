using System.Text.RegularExpressions;
using NetAttack.Core;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Packing;

/// <summary>Finds an archive's one graph by the names of its files.</summary>
internal static partial class ArchiveEntries
{
    public static (T Graph, T[] NodeLists) Choose<T>(IEnumerable<T> entries, Func<T, string> nameOf)
    {
        string PathOf(T entry) => nameOf(entry).Replace('\\', '/');
        var files = entries.Where(entry =>
            !Hidden().IsMatch(PathOf(entry)) && !Paperwork().IsMatch(Path.GetFileName(PathOf(entry))))
            .ToList();
        var nodeLists = files.ToLookup(entry => NodeList().IsMatch(Path.GetFileName(PathOf(entry))));
        if (nodeLists[false].Count() == 1) return (nodeLists[false].Single(), [.. nodeLists[true]]);
        return files.Count switch
        {
            1 => (files[0], []),
            0 => throw new InputException(
                "empty_graph", "The archive holds no graph: only read-me, licence, metadata or empty files."),
            _ => throw Faults.SeveralGraphs($"The archive holds several files: {Faults.List(files.Select(nameOf))}."),
        };
    }

    [GeneratedRegex(@"(^|/)(\.[^./]|__MACOSX/|~\$)")]
    private static partial Regex Hidden();

    // KONECT's meta.*, ent.* and rel.*, and SuiteSparse's coordinates and node names, are among these.
    [GeneratedRegex(
        """
          ^(read[-_ ]?me|licen[cs]es?|copying|copyright|notice|change(log|s)
            |manifest|meta-?data|checksums?|(md5|sha\d+)sums?)([-_. ]|$)
        | ^(meta|ent|rel|info|about|description|datapackage)\.(?!csv|tsv|edges) | ^(citation|thumbs\.db|desktop\.ini)$
        | [-_.](readme|licen[cs]e|meta(data)?|nodename|coord)(\.\w+)?$
        | \.(md|rst|pdf|html?|docx?|rtf|png|jpe?g|gif|svg|bib|cff|md5|sha\d+|ya?ml|py|r|m|sh|ipynb)$
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Paperwork();

    [GeneratedRegex(@"(^|[-_. \[])(nodes?|vertices|node[-_]?(list|labels|attrs|attributes))\]?(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex NodeList();
}
