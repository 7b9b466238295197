using System.Runtime.InteropServices;

namespace NetAttack.Formats.Families.Markup;

/// <summary>Walks XML and remembers the elements that are open, for formats whose meaning lies in nesting.</summary>
internal sealed class XmlPath(XmlWalk xml)
{
    private readonly List<string> open = [];

    /// <summary>The elements around the current element or text, from the root down.</summary>
    public ReadOnlySpan<string> Parents => CollectionsMarshal.AsSpan(open)[..Math.Min(open.Count, xml.Depth)];

    public bool Next()
    {
        if (!xml.Next()) return false;
        if (xml.Element is not { } element) return true;
        CollectionsMarshal.SetCount(open, xml.Depth);
        open.Add(element);
        return true;
    }
}
