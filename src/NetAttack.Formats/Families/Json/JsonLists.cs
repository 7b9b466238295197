using System.Text;
using System.Text.Json;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Json;

/// <summary>
/// Finds the links and the nodes of a document that keeps them under names of its own, by what the lists hold.
/// </summary>
internal static class JsonLists
{
    private const int SampledLinks = 100;
    private const int MostObjects = 32;
    private const int MostIdKeys = 8;

    private static readonly string[] LinkWords =
        "edges edge links link connections arcs pairs ties relations interactions branches edgelist".Split(' ');

    /// <summary>The keys by which <see cref="JsonNodeList"/> knows a node unless it is told another.</summary>
    private static readonly string[] UsualIdKeys = ["id", "key", "name", "label"];

    /// <summary>The one array whose records name two ends, or whose name says that its arrays are links.</summary>
    public static JsonMember? FindLinks(JsonOutline document, ReadOptions options)
    {
        var lists = document.Members.FindAll(member => StartsWithLink(document, member, options));
        if (lists.Count <= 1) return lists.FirstOrDefault();
        var names = Faults.List(lists.Select(list => list.Name));
        throw Faults.SeveralGraphs($"The document has several lists of links: {names}.");
    }

    /// <summary>
    /// Whether this list holds only nodes, and the links stand beside it. Cytoscape's <c>elements</c> holds both, and
    /// GNPy's has <c>connections</c> beside it.
    /// </summary>
    public static bool HasLinksBeside(JsonOutline document, JsonMember list, ReadOptions options) =>
        list is { Type: JsonTokenType.StartArray, FirstItem: JsonTokenType.StartObject }
        && document.Members.Exists(member => member != list && StartsWithLink(document, member, options))
        && !Any(document, list, int.MaxValue, record => JsonEnds.Find(record.Keys(), options) is not null);

    /// <summary>The list that is called so, or the only one whose ids include the ends of the first links.</summary>
    public static JsonMember? FindNodes(JsonOutline document, JsonMember links, ReadOptions options)
    {
        if (document.Find("nodes", "vertices") is { Type: JsonTokenType.StartArray or JsonTokenType.StartObject } named)
            return named;

        var ends = FirstEnds(document, links, options);
        var lists = document.Members.FindAll(member => member != links && KeyThatHolds(document, member, ends) != null);
        return lists is [var only] ? only : null;
    }

    /// <summary>The key, such as <c>uid</c>, by which links name nodes that have no <c>id</c>. Null if usual.</summary>
    public static string? FindIdKey(JsonOutline document, JsonMember nodes, JsonMember links, ReadOptions options)
    {
        if (links.Type != JsonTokenType.StartArray || IdKeys(document, nodes) is [] or ["id" or "key", ..]) return null;
        var key = KeyThatHolds(document, nodes, FirstEnds(document, links, options));
        return key is "name" ? null : key;
    }

    /// <summary>The one object that holds links, as in <c>{"network": {"links": […]}}</c>.</summary>
    public static JsonOutline? FindInner(JsonOutline document, ReadOptions options)
    {
        bool HasLinks(JsonOutline inner) =>
            (inner.Find("links", "edges") ?? FindLinks(inner, options)) is { Type: JsonTokenType.StartArray };
        var graphs = document.Members.Where(member => member.Type == JsonTokenType.StartObject).Take(MostObjects)
            .Select(member => (member.Name, Outline: new JsonOutline(document.Text, member.Start)))
            .Where(member => HasLinks(member.Outline))
            .ToList();
        if (graphs.Count <= 1) return graphs.FirstOrDefault().Outline;
        var names = Faults.List(graphs.Select(graph => graph.Name));
        throw Faults.SeveralGraphs($"The document has several graphs: {names}.");
    }

    private static bool StartsWithLink(JsonOutline document, JsonMember member, ReadOptions options) =>
        member.Type == JsonTokenType.StartArray && member.FirstItem switch
        {
            JsonTokenType.StartObject => Any(document, member, 1, link => JsonEnds.Find(link.Keys(), options) != null),
            JsonTokenType.StartArray => ColumnNames.Words(member.Name).Any(LinkWords.Contains),
            _ => false,
        };

    private static HashSet<string> FirstEnds(JsonOutline document, JsonMember links, ReadOptions options)
    {
        HashSet<string> ends = [];
        ForEach(document, links, SampledLinks, link =>
        {
            var (source, target) = JsonEnds.Find(link.Keys(), options) ?? (0, 1);
            ends.Add(link.TextOf(source));
            ends.Add(link.TextOf(target));
        });
        return ends;
    }

    /// <summary>The keys of the first record that may be its id, with the usual ones first.</summary>
    private static List<string> IdKeys(JsonOutline document, JsonMember list)
    {
        List<string> found = [];
        if (list is not { Type: JsonTokenType.StartArray, FirstItem: JsonTokenType.StartObject }) return found;
        ForEach(document, list, 1, record =>
        {
            var keys = record.Keys();
            found.AddRange(UsualIdKeys.Where(key => keys.Contains(key, StringComparer.OrdinalIgnoreCase)));
            found.AddRange(keys.Where(key => key.Length > 2 && key.EndsWith("id", StringComparison.OrdinalIgnoreCase)));
        });
        return [.. found.Take(MostIdKeys)];
    }

    /// <summary>The first key whose values hold all these ends. Any but <c>id</c> must hold each only once.</summary>
    private static string? KeyThatHolds(JsonOutline document, JsonMember list, HashSet<string> ends) =>
        IdKeys(document, list).Find(key =>
        {
            var spelling = Encoding.UTF8.GetBytes(key);
            HashSet<string> found = [];
            var repeats = Any(document, list, int.MaxValue, node =>
            {
                var id = node.TextOf(node.Find(spelling));
                return ends.Contains(id) && !found.Add(id) && key != "id";
            });
            return !repeats && found.Count == ends.Count;
        });

    private static void ForEach(JsonOutline document, JsonMember list, int most, Action<JsonRecord> visit) =>
        Any(document, list, most, record =>
        {
            visit(record);
            return false;
        });

    private static bool Any(JsonOutline document, JsonMember list, int most, Func<JsonRecord, bool> test)
    {
        var record = new JsonRecord();
        var cursor = document.OpenArray(list);
        for (var count = 0; count < most && cursor.NextInside(); count++)
        {
            record.Read(ref cursor);
            if (test(record)) return true;
        }
        return false;
    }
}
