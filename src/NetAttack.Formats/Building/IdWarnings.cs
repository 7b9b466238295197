using System.Buffers;
using System.Text;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Building;

/// <summary>Ids are kept as they are spelled. This points out the ones that are probably mistakes.</summary>
internal static class IdWarnings
{
    private const int FewOddIds = 5;

    // Without culture data there is no Unicode normalisation, so the commonest accented letters are taken apart by
    // table.
    private const string Accented = "àáâãäåāçćčďèéêëēěğìíîïīñńňòóôõöōőřśşšťùúûüūůűýÿźżžйё";
    private const string Bases = "aaaaaaacccdeeeeeegiiiiinnnooooooorssstuuuuuuuyyzzzие";
    private const string Accents =
        "\u0300\u0301\u0302\u0303\u0308\u030A\u0304\u0327\u0301\u030C\u030C\u0300\u0301\u0302\u0308\u0304\u030C\u0306"
        + "\u0300\u0301\u0302\u0308\u0304\u0303\u0301\u030C\u0300\u0301\u0302\u0303\u0308\u0304\u030B\u030C"
        + "\u0301\u0327\u030C\u030C"
        + "\u0300\u0301\u0302\u0308\u0304\u030A\u030B\u0301\u0308\u0301\u0307\u030C\u0306\u0308";

    private static readonly string[] Placeholders =
        ["NA", "NaN", "nan", "N/A", "n/a", "#N/A", "#REF!", "#VALUE!", "NULL", "null", "None", "<NA>", "\\N"];

    public static void Add(NetworkDraft draft)
    {
        var ids = draft.Ids;
        if (ids.Table.Count == 0) return;
        if (FindOdd(ids, draft.IdsAreText) is [_, ..] odd)
        {
            draft.Warn("odd_ids",
                $"These were read as nodes, but may be missing values, weights or stray text: {Faults.List(odd)}.");
        }

        if (FindSimilar(ids) is ( > 0 and var count, var example))
        {
            draft.Warn("similar_ids",
                $"{count} ids differ from another only by letter case, or by spaces, a period or the form of a letter, "
                + $"such as {example}. They are separate nodes.");
        }
    }

    private static List<string> FindOdd(NodeIds ids, bool areText)
    {
        List<string> odd = [.. Placeholders.Where(id => ids.Contains(Encoding.UTF8.GetBytes(id)))];
        // Where the format says that ids are text, a word among numbers is no stray header or weight.
        if (areText) return odd;
        List<string> words = [];
        for (var index = 0; index < ids.Table.Count; index++)
        {
            var id = ids.Table.Names.Name(index);
            if (odd.Count <= FewOddIds && (id.ContainsAnyInRange((byte)0, (byte)31) || Numerals.IsFraction(id)))
                odd.Add(Encoding.UTF8.GetString(id));
            else if (words.Count <= FewOddIds && !PlainNumber.TryParse(id, out _) && !Numerals.IsNumber(id))
                words.Add(Encoding.UTF8.GetString(id));
        }
        var amongNumbers = words.Count <= FewOddIds && ids.Count >= 3 * words.Count;
        return [.. odd.Union(amongNumbers ? words : [])];
    }

    // Only an id that folding changes can be like another, so lower-case ids cost one pass and no memory.
    private static (int Count, string? Example) FindSimilar(NodeIds ids)
    {
        var names = ids.Table.Names;
        var scratch = new byte[3 * ReadLimits.NameBytes];
        var other = new byte[scratch.Length];
        List<ulong> changed = [];
        (int Count, string? Example) found = default;
        void Note(ReadOnlySpan<byte> one, ReadOnlySpan<byte> another) =>
            found = (found.Count + 1, found.Example ?? $"{Faults.Quote(one)} and {Faults.Quote(another)}");

        var anyUnchanged = ids.Count > names.Count
            || Enumerable.Range(0, names.Count)
                .Any(index => Fold(names.Name(index), scratch).SequenceEqual(names.Name(index)));
        for (var index = 0; index < names.Count; index++)
        {
            var folded = Fold(names.Name(index), scratch);
            if (folded.SequenceEqual(names.Name(index))) continue;
            if (anyUnchanged && ids.Contains(folded)) Note(names.Name(index), folded);
            else changed.Add((SeededHash.Of(folded) << 30) | (uint)index);
        }
        changed.Sort();
        List<(int First, int Second)> pairs = [];
        for (var at = 1; at < changed.Count; at++)
        {
            if (changed[at] >> 30 != changed[at - 1] >> 30) continue;
            var first = (int)changed[at - 1] & ((1 << 30) - 1);
            var second = (int)changed[at] & ((1 << 30) - 1);
            if (Fold(names.Name(first), scratch).SequenceEqual(Fold(names.Name(second), other)))
            {
                pairs.Add((first, second));
            }
        }
        // The hash differs between processes, and the warning must not.
        foreach (var (first, second) in pairs.Order()) Note(names.Name(first), names.Name(second));
        return found;
    }

    private static ReadOnlySpan<byte> Fold(ReadOnlySpan<byte> id, Span<byte> folded)
    {
        if (Ascii.ToLower(id, folded, out var length) == OperationStatus.Done) return folded[..length].Trim(" ."u8);
        length = 0;
        for (int at = 0, used; at < id.Length; at += used)
        {
            Rune.DecodeFromUtf8(id[at..], out var rune, out used);
            if (rune.Value is >= '！' and <= '～') rune = new Rune(rune.Value - '！' + '!');
            rune = Rune.IsWhiteSpace(rune) ? new Rune(' ') : Rune.ToLowerInvariant(rune);
            if (rune.IsBmp && Accented.IndexOf((char)rune.Value) is var accented and >= 0)
            {
                length += new Rune(Bases[accented]).EncodeToUtf8(folded[length..]);
                rune = new Rune(Accents[accented]);
            }
            length += rune.EncodeToUtf8(folded[length..]);
        }
        return folded[..length].Trim(" ."u8);
    }
}
