using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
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
        var nodes = new DeclaredNodes(draft);
        var graphs = 0;
        while (xml.Next())
        {
            switch (xml.Element)
            {
                case "graph" when ++graphs > 1:
                    throw Faults.SeveralGraphs("A second graph starts here.", xml.Line);
                case "node":
                    nodes.Labels.Set(nodes.Add(xml.Utf8("id")), xml.Utf8("label"));
                    break;
                case "edge":
                    draft.AddEdge(xml.Utf8("source"), xml.Utf8("target"));
                    break;
            }
        }
        nodes.Finish();
        return draft;
    }
}
