using NetAttack.Formats.Basics;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Json;

/// <summary>Which two of a record's keys are a link's ends.</summary>
internal static class JsonEnds
{
    /// <summary>As the user states them, or as they are usually named.</summary>
    public static (int Source, int Target)? Find(string[] keys, ReadOptions options)
    {
        var usual = ColumnNames.FindEnds(keys);
        var source = options.SourceColumn is { } from ? ColumnNames.IndexOf(keys, from) : usual?.Source ?? -1;
        var target = options.TargetColumn is { } to ? ColumnNames.IndexOf(keys, to) : usual?.Target ?? -1;
        return source < 0 || target < 0 || source == target ? null : (source, target);
    }
}
