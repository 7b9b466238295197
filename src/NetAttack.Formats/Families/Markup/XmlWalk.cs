using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Markup;

/// <summary>
/// Walks XML within the limits. A DOCTYPE is skipped unread, so no entity is ever defined or fetched.
/// </summary>
internal sealed partial class XmlWalk : IDisposable
{
    private readonly XmlSource source;
    private readonly XmlTextReader reader;

    public XmlWalk(TextFile text)
    {
        source = new XmlSource(text);
        reader = new XmlTextReader(source)
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            EntityHandling = EntityHandling.ExpandEntities,
            WhitespaceHandling = WhitespaceHandling.None,
            // Writers often forget to declare a prefix such as viz:, so prefixes are taken as part of a name.
            Namespaces = false,
        };
    }

    public long Line => reader.LineNumber + source.LinesSkipped;

    public int Depth => reader.Depth;

    /// <summary>The name of the element that starts here, without its prefix. Null on anything else.</summary>
    public string? Element =>
        reader.NodeType == XmlNodeType.Element ? reader.Name[(reader.Name.IndexOf(':') + 1)..] : null;

    public string? Text =>
        reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA ? Guarded(static walk => walk.reader.Value) : null;

    /// <summary>The root element's name in lower case, or null if the text does not start as XML does.</summary>
    public static string? RootOf(TextFile text)
    {
        if (Root().Match(text.Head) is not { Success: true } match) return null;
        var isPage = match.Groups["doctype"].Value.Equals("html", StringComparison.OrdinalIgnoreCase);
        return isPage ? "html" : match.Groups["root"].Value.ToLowerInvariant();
    }

    public string? Attribute(string name) => reader.GetAttribute(name);

    /// <summary>Empty if the attribute is missing.</summary>
    public byte[] Utf8(string attribute) => Encoding.UTF8.GetBytes(Attribute(attribute) ?? "");

    /// <summary>An attribute that must hold a node's id.</summary>
    public byte[] Id(string attribute)
    {
        var id = Utf8(attribute);
        return id.Length is > 0 and <= ReadLimits.NameBytes ? id : throw NetworkDraft.BadId(id, Line);
    }

    public bool Next()
    {
        source.StartToken();
        var found = Guarded(static walk => walk.reader.Read());
        return reader.Depth > ReadLimits.Nesting ? throw Faults.TooDeep(Line) : found;
    }

    public void Dispose()
    {
        reader.Dispose();
        source.Dispose();
    }

    private T Guarded<T>(Func<XmlWalk, T> read)
    {
        try
        {
            return read(this);
        }
        catch (XmlException error)
        {
            var line = Math.Max(1, error.LineNumber) + source.LinesSkipped;
            throw error.Message.StartsWith("Unexpected end of file", StringComparison.Ordinal)
                ? Faults.CutShort("The XML ends before its elements are closed.", line)
                : Faults.Malformed($"The XML is not well formed. {Faults.Printable(error.Message, 200)}", line);
        }
    }

    // With a prologue, any element is a root. Without one, "<b>x</b>,y" is an edge.
    [GeneratedRegex(
        """
        \A\s*(?:
            (?>(?: <\?(?s:.*?)\?> | <!--(?s:.*?)--> | <!DOCTYPE\s+(?<doctype>\w*)[^\[>]*(?:\[(?s:.*?)\]\s*)?> )\s*)+
            (?:<(?:[\w-]+:)?(?<root>[\w-]+))?
          | <(?:[\w-]+:)?(?<root>graphml|gexf|osm|kml|html|graph|head|body|error|svg|bom|pathway)[\s>]
          | <(?<root>network)\s[^>]*sndlib
        )
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Root();
}
