using System.Runtime.InteropServices;
using NetAttack.Core.Networks;
using NetAttack.Core.Runtime;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Building;

/// <summary>The names that a file gives its links, by the keys of their ends.</summary>
internal sealed class LinkLabels
{
    private readonly NameTable names = new();
    private readonly List<(int Source, int Target, int Name)> labels = [];
    private readonly TwoWayRows twoWay = new();

    /// <summary>The column or attribute that the names come from, where no option chose it.</summary>
    public string? Column { get; set; }

    public bool Any => labels.Count > 0;

    /// <summary>The names are held twice while they are sorted by link.</summary>
    public long MemoryBytes => (2 * names.MemoryBytes) + (48L * labels.Count);

    /// <inheritdoc cref="NetworkDraft.MarkLinks"/>
    public void MarkLinks(bool areTwoWay) => twoWay.SetFrom(labels.Count, areTwoWay);

    /// <summary>A name that is blank, or longer than an id may be, is none.</summary>
    public void Add(int source, int target, ReadOnlySpan<byte> name)
    {
        name = name.Trim(" \t\r\n"u8);
        if (name.Length is 0 or > ReadLimits.NameBytes) return;
        labels.Add((source, target, names.Intern(name)));
    }

    public void Renumber(int[] map)
    {
        foreach (ref var label in CollectionsMarshal.AsSpan(labels))
        {
            label.Source = map[label.Source];
            label.Target = map[label.Target];
        }
    }

    /// <summary>For keys that are now nodes. A link has each name once, though both directions may give it.</summary>
    public LinkNames? Build(LinkNumbers links)
    {
        var linkCount = links.Count;

        // The link is the upper half of a key and the row is the lower, so a link's names keep the file's order.
        var keys = new List<long>(labels.Count);
        for (var row = 0; row < labels.Count; row++)
        {
            var (source, target, _) = labels[row];
            var link = links.Of(source, target);
            if (link < 0) continue;
            keys.Add(((long)link << 32) + row);
            var reverse = twoWay.HasReverse(row, source, target) ? links.Of(target, source) : link;
            if (reverse != link) keys.Add(((long)reverse << 32) + row);
        }
        if (keys.Count == 0) return null;
        keys.Sort();

        var sorted = new TextNames();
        var starts = LargeArray.Zeroed<int>(linkCount + 1);
        var lastLinkOfName = LargeArray.Filled(names.Count, -1);
        foreach (var key in keys)
        {
            var link = (int)(key >> 32);
            var name = labels[(int)key].Name;
            if (lastLinkOfName[name] == link) continue;
            lastLinkOfName[name] = link;
            sorted.Add(names.Names.Name(name));
            starts[link + 1]++;
        }
        for (var link = 0; link < linkCount; link++) starts[link + 1] += starts[link];
        return new LinkNames(starts, sorted);
    }
}
