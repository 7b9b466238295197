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

    private static readonly string[] LinkWords =
        "edges edge links link connections arcs pairs ties relations interactions branches edgelist".Split(' ');

    /// <summary>The one array whose records name two ends, or whose name says that its arrays are links.</summary>
    public static JsonMember? FindLinks(JsonOutline document, ReadOptions options)
    {
        var lists = document.Members.FindAll(
            member => member.Type == JsonTokenType.StartArray && member.FirstItem switch
            {
                JsonTokenType.StartObject =>
                    Select(document, member, 1, link => JsonEnds.Find(link.Keys(), options))[0] is not null,
                JsonTokenType.StartArray => ColumnNames.Words(member.Name).Any(LinkWords.Contains),
                _ => false,
            });
        return lists.Count > 1
            ? throw Faults.SeveralGraphs(
                $"The document has several lists of links: {Faults.List(lists.Select(list => list.Name))}.")
            : lists.FirstOrDefault();
    }

    /// <summary>The list that is called so, or the only one whose ids include the ends of the first links.</summary>
    public static JsonMember? FindNodes(JsonOutline document, JsonMember links, ReadOptions options)
    {
        if (document.Find("nodes", "vertices") is { Type: JsonTokenType.StartArray or JsonTokenType.StartObject } named)
        {
            return named;
        }
        var ends = Select(document, links, SampledLinks, link =>
        {
            var (source, target) = JsonEnds.Find(link.Keys(), options) ?? (0, 1);
            return new[] { link.TextOf(source), link.TextOf(target) };
        }).SelectMany(pair => pair).ToHashSet();
        string? EndOf(JsonRecord node) => ends.TryGetValue(node.TextOf(node.Find("id"u8)), out var end) ? end : null;
        var lists = document.Members.FindAll(member =>
            member != links && member is { Type: JsonTokenType.StartArray, FirstItem: JsonTokenType.StartObject }
            && ends.IsSubsetOf(Select(document, member, int.MaxValue, EndOf).OfType<string>()));
        return lists is [var only] ? only : null;
    }

    /// <summary>The one object that holds links, as in <c>{"network": {"links": […]}}</c>.</summary>
    public static JsonOutline? FindInner(JsonOutline document, ReadOptions options)
    {
        var inner = document.Members.Where(member => member.Type == JsonTokenType.StartObject).Take(MostObjects)
            .Select(member => (member.Name, Outline: new JsonOutline(document.Text, member.Start)))
            .Where(member => (member.Outline.Find("links", "edges") ?? FindLinks(member.Outline, options))
                is { Type: JsonTokenType.StartArray })
            .ToList();
        return inner.Count > 1
            ? throw Faults.SeveralGraphs(
                $"The document has several graphs: {Faults.List(inner.Select(graph => graph.Name))}.")
            : inner.FirstOrDefault().Outline;
    }

    private static List<T> Select<T>(JsonOutline document, JsonMember list, int most, Func<JsonRecord, T> select)
    {
        var record = new JsonRecord();
        var selected = new List<T>();
        var cursor = document.OpenArray(list);
        while (selected.Count < most && cursor.NextInside())
        {
            record.Read(ref cursor);
            selected.Add(select(record));
        }
        return selected;
    }
}
