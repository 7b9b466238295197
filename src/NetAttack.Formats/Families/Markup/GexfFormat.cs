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
        var areOfEdges = false;
        var isOfCosts = false;
        while (items.Next())
        {
            if (isOfCosts && xml.Text is { } usual) items.SetUsualCost(usual);
            switch (xml.Element)
            {
                case "graph" when ++graphs > 1:
                    throw Faults.SeveralGraphs("A second graph starts here.", xml.Line);
                case "graph":
                    draft.IsDirected = xml.Attribute("defaultedgetype") == "directed";
                    break;
                case "attributes":
                    areOfEdges = xml.Attribute("class") == "edge";
                    break;
                case "attribute" when xml.Attribute("id") is { } id:
                    isOfCosts = areOfEdges && items.DeclareForEdges(id, xml.Attribute("title") ?? id);
                    if (!areOfEdges) items.DeclareForNodes(id, xml.Attribute("title") ?? id);
                    continue;
                case "default" or null:
                    continue;
                case "node":
                    items.Nodes.Labels.Set(items.OpenNode(), xml.Utf8("label"));
                    break;
                case "edge":
                    items.OpenEdge();
                    items.Set(MatrixCells.Weight, xml.Attribute(MatrixCells.Weight));
                    draft.IsDirected |= xml.Attribute("type") == "directed";
                    break;
                case "attvalue":
                    items.Set(xml.Attribute("for") ?? xml.Attribute("id") ?? "", xml.Attribute("value"));
                    break;
                case "position":
                    items.Draw();
                    break;
            }
            isOfCosts = false;
        }
        items.Finish();
        return draft;
    }
}
