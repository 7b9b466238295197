using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using NetAttack.Core.Runtime;

namespace NetAttack.Core.Networks;

/// <summary>Ids as UTF-8, laid end to end in pages so that together they may pass 2 GiB.</summary>
internal sealed class TextNames : NodeNames
{
    /// <summary>An entry is its node, its length and its bytes.</summary>
    private const int HeadBytes = sizeof(int) + sizeof(ushort);
    private const int PageBits = 23;
    private const int PageMask = (1 << PageBits) - 1;

    private readonly List<byte[]> pages = [new byte[1024]];
    private readonly List<long> places = [];
    private int usedOfPage;
    private long pageBytes;

    public override int Count => places.Count;

    public override long MemoryBytes => pageBytes + ((long)places.Capacity * sizeof(long));

    public override ReadOnlySpan<byte> Utf8(int node, Span<byte> scratch) => Name(node);

    public ReadOnlySpan<byte> Name(int node) => NameAt(places[node], out _);

    /// <summary>Appends a name of at most 65,535 bytes, and returns its place.</summary>
    public long Add(ReadOnlySpan<byte> name)
    {
        var size = HeadBytes + name.Length;
        if (usedOfPage + size > pages[^1].Length)
        {
            var pageSize = Math.Clamp(2 * pages[^1].Length, size, Math.Max(size, PageMask + 1));
            pages.Add(LargeArray.Uninitialized<byte>(pageSize));
            pageBytes += pages[^1].Length;
            usedOfPage = 0;
        }
        var entry = pages[^1].AsSpan(usedOfPage, size);
        MemoryMarshal.Write(entry, Count);
        MemoryMarshal.Write(entry[sizeof(int)..], checked((ushort)name.Length));
        name.CopyTo(entry[HeadBytes..]);

        places.Add(((long)(pages.Count - 1) << PageBits) + usedOfPage);
        usedOfPage += size;
        return places[^1];
    }

    /// <summary>A place leads to both a name and its node with one read of memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> NameAt(long place, out int node)
    {
        var entry = pages[(int)(place >> PageBits)].AsSpan((int)place & PageMask);
        node = MemoryMarshal.Read<int>(entry);
        return entry.Slice(HeadBytes, MemoryMarshal.Read<ushort>(entry[sizeof(int)..]));
    }

    public long PlaceOf(int node) => places[node];

    public void Prefetch(long place) => pages[(int)(place >> PageBits)].Prefetch((int)place & PageMask);

    /// <summary>Indexes the ids asked for, which are few, and passes over the names once.</summary>
    public override int[] Find(IReadOnlyList<string> ids)
    {
        var wanted = new NameTable();
        var entries = ids.Select(Encoding.UTF8.GetBytes)
            .Select(id => id.Length > ushort.MaxValue ? -1 : wanted.Intern(id))
            .ToArray();
        var nodes = LargeArray.Filled(wanted.Count, -1);
        for (int node = 0, left = wanted.Count; node < Count && left > 0; node++)
        {
            var entry = wanted.IndexOf(Name(node));
            if (entry < 0) continue;
            nodes[entry] = node;
            left--;
        }
        return Array.ConvertAll(entries, entry => entry < 0 ? -1 : nodes[entry]);
    }
}
