using System.Text.Json;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Json;

/// <summary>
/// Cytoscape Exchange (CX and CX2), as NDEx serves it: an array of fragments, each of which is a part of one aspect
/// such as <c>nodes</c> or <c>edges</c>. Fragments may come in any order.
/// </summary>
internal sealed class CxFormat : IGraphFormat
{
    public string Name => "cx";

    public bool Recognises(GraphFile file) =>
        JsonFormat.StartsAsJson(file) && file.Json.FirstObject()?.Members is [var first, ..] members
        && (first.Name is "numberVerification" or "CXVersion" or "hasFragments"
            || (members.Count == 1 && first.Type == JsonTokenType.StartArray
                && (first.Name == "metaData" || file.Text.Head.Contains("\"@id\"", StringComparison.Ordinal))));

    public NetworkDraft Read(GraphFile file) => new Reader(file).Read();

    private sealed class Reader
    {
        private const int BytesPerAttribute = 160;

        private readonly GraphFile file;
        private readonly JsonRecord item = new() { OwnWrapper = "v"u8.ToArray() };
        private readonly NetworkDraft draft;
        private readonly DeclaredNodes nodes;
        private readonly NodeAttributes nodeAttributes;
        private readonly LinkAttributes attributes;
        private readonly List<JsonMember> fragments = [];

        /// <summary>In the first version, an edge's attributes stand apart from it, and name its id.</summary>
        private readonly Dictionary<string, List<(LinkField Field, byte[] Value)>> edgeValues = [];
        private long heldBytes;

        public Reader(GraphFile file)
        {
            this.file = file;
            draft = file.NewDraft(() => file.Json.Text.LineAt(item.Start));
            nodes = new DeclaredNodes(draft);
            nodeAttributes = new NodeAttributes(draft);
            attributes = new LinkAttributes(draft);
        }

        public NetworkDraft Read()
        {
            FindFragments();
            var subnetworks = 0;
            ForEach("cySubNetworks", () => subnetworks++);
            if (subnetworks > 1) throw Faults.SeveralGraphs($"The CX file is a collection of {subnetworks} networks.");

            ForEach("nodes", AddNode);
            ForEach("nodeAttributes", AddNodeAttribute);
            ForEach("cartesianLayout", () => Describe(draft.AddNode(Value("node"u8))));
            ForEach("edgeAttributes", HoldEdgeAttribute);
            ForEach("edges", AddEdge);
            nodeAttributes.Finish();
            nodes.Finish();
            return draft;
        }

        private void FindFragments()
        {
            if (file.Json.IsObject) throw Faults.Malformed("Expected CX, which is an array of aspects.", 1);
            var cursor = new JsonCursor(file.Json.Text, file.Json.Start);
            while (cursor.NextInside())
            {
                if (cursor.Type != JsonTokenType.StartObject)
                    throw Faults.Malformed("Expected an aspect.", cursor.Line);
                while (cursor.NextInside())
                {
                    var name = cursor.Text();
                    cursor.Next();
                    fragments.Add(JsonOutline.Pass(ref cursor, name));
                    Hold(2 * name.Length);
                }
            }
        }

        private void ForEach(string aspect, Action visit)
        {
            foreach (var fragment in fragments.Where(fragment => fragment.Name == aspect))
            {
                var cursor = file.Json.OpenArray(fragment);
                while (cursor.NextInside())
                {
                    item.Read(ref cursor);
                    visit();
                }
            }
        }

        private ReadOnlySpan<byte> Value(ReadOnlySpan<byte> key) => item.Id(item.Find(key));

        private ReadOnlySpan<byte> Either(ReadOnlySpan<byte> key, ReadOnlySpan<byte> otherKey) =>
            item.Find(key) >= 0 ? Value(key) : Value(otherKey);

        private void AddNode()
        {
            var node = nodes.Add(Either("@id"u8, "id"u8));
            nodes.Labels.Set(node, Either("n"u8, "name"u8));
            Describe(node);
        }

        private void Describe(int node)
        {
            item.NoteIn(nodeAttributes);
            nodeAttributes.Place(node);
        }

        private void AddNodeAttribute()
        {
            var nodeField = NodeAttributes.FieldOf(Value("n"u8));
            if (nodeField is not (NodeField.Demand or NodeField.Supply)) return;
            nodeAttributes.Note(nodeField, item[item.Find("v"u8)]);
            nodeAttributes.Place(draft.AddNode(Value("po"u8)));
        }

        private void HoldEdgeAttribute()
        {
            var field = attributes.FieldOf(Value("n"u8));
            if (field == LinkField.None) return;
            var value = item[item.Find("v"u8)].ToArray();
            var edge = item.TextOf(item.Find("po"u8));
            edgeValues.TryAdd(edge, []);
            edgeValues[edge].Add((field, value));
            Hold(value.Length + (2 * edge.Length));
        }

        private void AddEdge()
        {
            // An edge's own id is only its place in the file.
            item.NoteIn(attributes, except: item.Find("@id"u8));
            if (edgeValues.Count > 0 && edgeValues.Remove(item.TextOf(item.Find("@id"u8)), out var values))
                values.ForEach(held => attributes.Note(held.Field, held.Value));
            attributes.AddEdge(Value("s"u8), Value("t"u8));
        }

        private void Hold(int bytes)
        {
            var before = heldBytes;
            heldBytes += BytesPerAttribute + bytes;
            if (heldBytes >> 20 > before >> 20) file.Context.Limits.AdmitMemory(heldBytes);
        }
    }
}
