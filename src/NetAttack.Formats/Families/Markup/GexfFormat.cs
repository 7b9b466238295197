using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Markup;

/// <summary>GEXF, Gephi's XML. Nested nodes are nodes like any other, and time is ignored.</summary>
internal sealed class GexfFormat : IGraphFormat
{
    public string Name => "gexf";

    public bool Recognises(GraphFile file) => XmlWalk.RootOf(file.Text) == Name;

    public NetworkDraft Read(GraphFile file)
    {
        using var xml = new XmlWalk(file.Text);
        var draft = file.NewDraft(() => xml.Line);
        var items = new XmlItems(xml, draft);
        var graphs = 0;
        var declaresForEdges = false;
        XmlKey? declared = null;
        var isInDefault = false;
        string? usualType = null;
        while (items.Next())
        {
            if (isInDefault && declared is not null && xml.Text is { } usual) items.SetDefault(declared, usual.Trim());
            isInDefault = xml.Element == "default";
            switch (xml.Element)
            {
                case "graph":
                    graphs++;
                    if (graphs > 1) throw Faults.SeveralGraphs("A second graph starts here.", xml.Line);
                    usualType = xml.Attribute("defaultedgetype");
                    draft.IsDirected = usualType == "directed";
                    break;
                case "attributes":
                    declaresForEdges = xml.Attribute("class") == "edge";
                    break;
                case "attribute" when xml.Attribute("id") is { } id:
                    declared = items.Declare(id, xml.Attribute("title") ?? id, !declaresForEdges, declaresForEdges);
                    break;
                case "node":
                    items.Nodes.Labels.Set(items.OpenNode(), xml.Utf8("label"));
                    break;
                case "edge":
                    items.OpenEdge();
                    items.Set(MatrixCells.Weight, xml.Attribute(MatrixCells.Weight));
                    // A label is often the kind of tie, so it names the link only on request.
                    if (draft.IdChoice.IsWanted) items.Set("label", xml.Attribute("label"));
                    var isArc = (xml.Attribute("type") ?? usualType) == "directed";
                    draft.IsDirected |= isArc;
                    draft.MarkLinks(areTwoWay: !isArc);
                    break;
                case "attvalue":
                    items.Set(xml.Attribute("for") ?? xml.Attribute("id") ?? "", xml.Attribute("value"));
                    break;
                case "position":
                    items.Draw();
                    break;
            }
        }
        items.Finish();
        return draft;
    }
}
