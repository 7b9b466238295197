using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Markup;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Software;

/// <summary>Reads CycloneDX's XML, with the dependency graph that version 1.1 keeps in an extension.</summary>
internal static class CycloneDxXml
{
    public static NetworkDraft Read(GraphFile file)
    {
        using var xml = new XmlWalk(file.Text);
        var path = new XmlPath(xml);
        var draft = file.NewDraft(() => xml.Line);
        var bom = new BillOfMaterials(draft);
        Stack<(int Depth, BomComponent Component)> components = [];
        var dependentAtDepth = new int[ReadLimits.Nesting + 1];
        while (path.Next())
        {
            // A component's fields are elements inside it, so it is added when the walk leaves it.
            while (components.TryPeek(out var open) && xml.Depth <= open.Depth) bom.Add(components.Pop().Component);

            if (xml.Element is "component" or "service" && IsInInventory(path.Parents))
            {
                components.Push((xml.Depth, new BomComponent { Reference = xml.Attribute("bom-ref") ?? "" }));
            }
            else if (xml.Element == "dependency" && IsInDependencies(path.Parents))
            {
                var node = draft.AddNode(xml.Utf8("ref"));
                dependentAtDepth[xml.Depth] = node;
                var isNested = path.Parents[^1] == "dependency";
                if (isNested) draft.Link(dependentAtDepth[xml.Depth - 1], node);
                bom.MarkDescribed(isNested ? dependentAtDepth[xml.Depth - 1] : node);
            }
            else if (components.TryPeek(out var owner) && xml.Depth == owner.Depth + 2 && xml.Text is { } text)
            {
                owner.Component.Set(path.Parents[^1], text.Trim());
            }
        }
        bom.Finish();
        return draft;
    }

    private static bool IsInInventory(ReadOnlySpan<string> parents) => parents switch
    {
        ["bom", "metadata" or "components" or "services"] => true,
        [.. var outer, "component" or "service", "components" or "services"] => IsInInventory(outer),
        _ => false,
    };

    private static bool IsInDependencies(ReadOnlySpan<string> parents) =>
        parents is ["bom", "dependencies", .. var inner] && !inner.ContainsAnyExcept("dependency");
}
