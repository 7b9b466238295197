using System.Text;
using System.Text.Json;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Json;

/// <summary>The nodes that JSON lists, with their labels, positions, demand and supply.</summary>
/// <param name="item">Shared with the reader of the links.</param>
internal sealed class JsonNodeList(GraphFile file, NetworkDraft draft, JsonRecord item)
{
    private readonly DeclaredNodes nodes = new(draft);
    private readonly NodeAttributes nodeAttributes = new(draft);
    private readonly List<int> listed = [];

    /// <summary>
    /// For Cytoscape, NetworkX spells a tuple as Python does in a node's id, but as an array in links.
    /// </summary>
    private readonly Dictionary<string, int> tuples = [];
    private byte[]? ownIdKey;
    private bool listedByNumber;
    private bool namesRepeat;

    /// <summary>In the order of the list.</summary>
    public IReadOnlyList<int> Keys => listed;

    /// <summary>Whether a node had a <c>cost</c> or <c>protected</c>.</summary>
    public bool SawValues { get; private set; }

    /// <summary>An array of nodes, or an object of them by id.</summary>
    /// <param name="idKey">The key of each node's id, if it is not a usual one.</param>
    public void Read(JsonMember member, string? idKey = null)
    {
        ownIdKey = idKey is null ? null : Encoding.UTF8.GetBytes(idKey);
        var cursor = member.Type == JsonTokenType.StartObject
            ? new JsonCursor(file.Json.Text, member.Start)
            : file.Json.OpenArray(member);
        while (cursor.NextInside())
        {
            var id = cursor.Type == JsonTokenType.PropertyName ? cursor.Utf8().ToArray() : null;
            if (id is not null) cursor.Next();
            item.Read(ref cursor);
            Add(id);
        }
    }

    /// <summary>Adds the node that was last read.</summary>
    public void Add(byte[]? id)
    {
        var label = item.Find("label"u8);
        var name = item.Find("name"u8);
        var at = item.Kind == JsonTokenType.StartObject ? FindId(name, label) : 0;
        var spelling = id ?? (at < 0 ? Encoding.UTF8.GetBytes($"{listed.Count}") : item.Id(at));
        // Without ids, names may repeat and links go by position.
        if (id is null && at >= 0 && (at == name || at == label) && draft.Ids.Contains(spelling))
        {
            if (!namesRepeat)
            {
                draft.Warn(
                    "similar_ids",
                    $"Nodes share the name {Faults.Quote(spelling)}, so later ones have their position added.");
            }
            namesRepeat = true;
            spelling = Encoding.UTF8.GetBytes($"{item.TextOf(at)} ({listed.Count})");
        }
        listedByNumber |= at != name && at != label && PlainNumber.TryParse(spelling, out _);

        var key = nodes.Add(spelling);
        listed.Add(key);
        if (label != at) nodes.Labels.Set(key, item[label]);
        if (name != at) nodes.Names.Set(key, item[name]);
        var value = item.Find("value"u8);
        if (item.TypeOf(value) == JsonTokenType.StartArray && spelling is [(byte)'(', ..])
            tuples.TryAdd(item.TextOf(value), key);
        item.NoteIn(nodeAttributes);
        nodeAttributes.Place(key);
        SawValues |= item.Find("cost"u8) >= 0 || item.Find("protected"u8) >= 0;
    }

    /// <summary>The node at one end of the link that was last read.</summary>
    public int KeyOf(int end)
    {
        if (item.TypeOf(end) == JsonTokenType.StartArray && tuples.TryGetValue(item.TextOf(end), out var key))
        {
            return key;
        }
        // D3 links nodes by their place in the list. Where ids are numbers themselves, a number is an id.
        var mayBePlace = !listedByNumber && item.TypeOf(end) == JsonTokenType.Number;
        return mayBePlace && PlainNumber.TryParse(item[end], out var place) && place < listed.Count
            ? listed[(int)place]
            : draft.AddNode(item[end]);
    }

    public void Finish()
    {
        nodeAttributes.Finish();
        nodes.Finish();
    }

    private int FindId(int name, int label)
    {
        var at = item.Find(ownIdKey ?? "id"u8);
        if (at < 0) at = item.Find("key"u8);
        if (at < 0) at = name;
        return at < 0 ? label : at;
    }
}
