using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Building;

/// <summary>The nodes of a format that lists them apart from its edges, with a label or a name for each.</summary>
internal sealed class DeclaredNodes(NetworkDraft draft)
{
    private readonly KeySet declared = new();
    private bool idsAreSerial = true;

    public NodeLabels Labels { get; } = new();

    /// <summary>
    /// A <c>name</c> stands in for the label only beside ids that a program made up, such as 7 or n7.
    /// </summary>
    public NodeLabels Names { get; } = new();

    public int Add(ReadOnlySpan<byte> id)
    {
        var key = draft.AddNode(id);
        declared.Add(key);
        idsAreSerial &= PlainNumber.TryParse(id[0] is (byte)'n' or (byte)'v' ? id[1..] : id, out _);
        return key;
    }

    public void Finish()
    {
        if (declared.Count > 0 && draft.Ids.Count > declared.Count)
        {
            var first = draft.Ids.Keys().First(key => !declared.Contains(key));
            var example = Faults.Quote(draft.Ids.Spell(first, stackalloc byte[NodeNames.ScratchBytes]));
            draft.Warn("undeclared_nodes",
                $"Edges name {draft.Ids.Count - declared.Count} nodes that the file does not list, such as {example}. "
                + "They were added.");
        }
        var prefersNames = idsAreSerial && Names.Any && (!Labels.Any || (!Labels.Covers(draft) && Names.Covers(draft)));
        (prefersNames ? Names : Labels).ApplyTo(draft);
    }
}
