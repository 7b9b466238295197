using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Families.Common;

namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>The time patterns of an EPANET file. Each is a list of factors, which may run over several rows.</summary>
internal sealed class EpanetPatterns(ReadLimits limits)
{
    private readonly NameTable ids = new();
    private readonly List<(double Sum, long Count)> patterns = [];

    public void Read(LineWords words)
    {
        if (words[0].Length > ReadLimits.NameBytes) return;
        var index = ids.Intern(words[0]);
        if (index == patterns.Count) patterns.Add(default);
        var (sum, count) = patterns[index];
        for (var word = 1; word < words.Count; word++) sum += words.Number(word) ?? double.NaN;
        patterns[index] = (sum, count + words.Count - 1);
        if (patterns.Count % 4096 == 0) limits.AdmitMemory(ids.MemoryBytes + (32L * patterns.Count), words.Line);
    }

    /// <summary>The mean factor. Null if there is no such pattern, and NaN if a factor is not a number.</summary>
    public double? Mean(ReadOnlySpan<byte> id)
    {
        var index = ids.IndexOf(id);
        if (index < 0) return null;
        return patterns[index].Count == 0 ? 1 : patterns[index].Sum / patterns[index].Count;
    }
}
