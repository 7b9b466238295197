using System.Text.Json;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Json;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Software;

/// <summary>Reads CycloneDX's JSON.</summary>
internal sealed class CycloneDxJson
{
    private readonly JsonOutline root;
    private readonly NetworkDraft draft;
    private readonly BillOfMaterials bom;

    /// <summary>Where the item that is being added starts, for an error's line.</summary>
    private long itemStart;

    public CycloneDxJson(GraphFile file)
    {
        root = file.Json;
        draft = file.NewDraft(() => root.Text.LineAt(itemStart));
        bom = new BillOfMaterials(draft);
    }

    public NetworkDraft Read()
    {
        if (root.HasSeveralValues) throw Faults.SeveralGraphs("The file has more JSON after its bill of materials.");
        if (root.Find("metadata") is { Type: JsonTokenType.StartObject } metadata
            && new JsonOutline(root.Text, metadata.Start).Find("component") is { } subject)
        {
            var cursor = new JsonCursor(root.Text, subject.Start);
            ReadComponent(ref cursor);
        }
        foreach (var list in new[] { root.Find("components"), root.Find("services") }.OfType<JsonMember>())
        {
            var cursor = root.OpenArray(list);
            ReadComponents(ref cursor);
        }
        if (root.Find("dependencies") is { } dependencies)
        {
            var cursor = root.OpenArray(dependencies);
            while (cursor.NextInside()) ReadDependencies(ref cursor);
        }
        bom.Finish();
        return draft;
    }

    private void ReadComponent(ref JsonCursor cursor)
    {
        if (cursor.Type != JsonTokenType.StartObject) throw Faults.Malformed("Expected a component.", cursor.Line);
        var start = cursor.Start;
        var component = new BomComponent();
        while (cursor.NextInside())
        {
            var field = cursor.Text();
            cursor.Next();
            var isList = cursor.Type == JsonTokenType.StartArray;
            if (cursor.IsScalar) component.Set(field, cursor.Text());
            else if (isList && field is "components" or "services") ReadComponents(ref cursor);
            else cursor.Skip();
        }
        itemStart = start;
        bom.Add(component);
    }

    private void ReadComponents(ref JsonCursor cursor)
    {
        while (cursor.NextInside()) ReadComponent(ref cursor);
    }

    private void ReadDependencies(ref JsonCursor cursor)
    {
        if (cursor.Type != JsonTokenType.StartObject) throw Faults.Malformed("Expected a dependency.", cursor.Line);
        itemStart = cursor.Start;
        byte[] reference = [];
        // The list may come before the component that it belongs to.
        List<int> needed = [];
        while (cursor.NextInside())
        {
            var field = cursor.Text();
            cursor.Next();
            var isList = cursor.Type == JsonTokenType.StartArray;
            if (field == "ref" && cursor.IsScalar) reference = cursor.Utf8().ToArray();
            else if (field == "dependsOn" && isList) ReadReferences(ref cursor, needed);
            else cursor.Skip();
        }

        var dependent = draft.AddNode(reference);
        bom.MarkDescribed(dependent);
        needed.ForEach(dependency => draft.Link(dependent, dependency));
    }

    private void ReadReferences(ref JsonCursor cursor, List<int> nodes)
    {
        while (cursor.NextInside())
        {
            if (!cursor.IsScalar) throw Faults.Malformed("Expected the bom-ref of a component.", cursor.Line);
            nodes.Add(draft.AddNode(cursor.Utf8()));
        }
    }
}
