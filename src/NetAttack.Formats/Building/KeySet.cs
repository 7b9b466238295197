using System.Numerics;

namespace NetAttack.Formats.Building;

/// <summary>A set of node keys, at one bit a key.</summary>
internal sealed class KeySet
{
    private ulong[] words = [];

    public int Count { get; private set; }

    public bool Contains(int key) => key >> 6 < words.Length && (words[key >> 6] >> key & 1) != 0;

    /// <summary>Returns whether the key is new.</summary>
    public bool Add(int key)
    {
        if (Contains(key)) return false;
        if (key >> 6 >= words.Length) Array.Resize(ref words, 2 * ((key >> 6) + 1));
        words[key >> 6] |= 1UL << key;
        Count++;
        return true;
    }

    public int CountSharedWith(KeySet other) =>
        words.Zip(other.words, (one, another) => BitOperations.PopCount(one & another)).Sum();
}
