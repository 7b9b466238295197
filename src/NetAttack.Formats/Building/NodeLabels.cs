using NetAttack.Core.Networks;
using NetAttack.Core.Runtime;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Building;

/// <summary>Labels that a file gives its nodes. They replace the ids if every node has one and none repeats.</summary>
internal sealed class NodeLabels
{
    private readonly NameTable labels = new();
    private readonly List<int> keys = [];
    private string? repeated;

    public bool Any => keys.Count > 0;

    public void Set(int key, ReadOnlySpan<byte> label)
    {
        if (repeated is not null || label.Length > ReadLimits.NameBytes || label.Trim(" \t\r\n"u8).IsEmpty) return;
        var index = labels.Intern(label);
        if (index == keys.Count) keys.Add(key);
        else if (keys[index] != key) repeated = Faults.Quote(label);
    }

    public bool Covers(NetworkDraft draft) =>
        repeated is null && keys.Count == draft.Ids.Count && keys.Distinct().Count() == keys.Count;

    public void ApplyTo(NetworkDraft draft)
    {
        if (!Any) return;
        draft.Reading = draft.Reading with { Labels = Covers(draft) };
        if (draft.Reading.Labels is false)
        {
            var reason = repeated is null ? "not every node has one label" : $"the label {repeated} repeats";
            draft.Warn("labels_unused", $"Nodes are named by their ids, because {reason}.");
            return;
        }
        var labelOfKey = LargeArray.Uninitialized<int>(draft.Ids.KeyLimit);
        for (var index = 0; index < keys.Count; index++) labelOfKey[keys[index]] = index;
        draft.IdsAreText = true;
        draft.Rename(key => labels.Names.Name(labelOfKey[key]));
    }
}
