using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>
/// The components that are left without the targets. Each is cut off when the last target beside it is removed. Merges
/// are tracked and splits are not, so until the next <see cref="Find"/> sizes and slots may be overstated.
/// </summary>
internal sealed class ResidualComponents(FoldedGraph folded)
{
    private const int None = EliminationTree.None;
    private const int Unseen = int.MinValue;

    private readonly int[] queue = new int[folded.Graph.NodeCount];
    private Component[] components = new Component[64];
    private int count;

    /// <summary>By node: a target's slot, or the complement of a label of the component that the node is in.</summary>
    public int[] Places { get; } = new int[folded.Graph.NodeCount];

    public Span<Component> All => components.AsSpan(0, count);

    public ref Component this[int label] => ref components[label];

    /// <summary>The label of the component of a node that is no target, after any merges.</summary>
    public int LabelOf(int node)
    {
        var label = ~Places[node];
        while (components[label].MergedInto != label)
        {
            components[label].MergedInto = components[components[label].MergedInto].MergedInto;
            label = components[label].MergedInto;
        }
        return label;
    }

    public int Add(int size, int last)
    {
        if (count == components.Length) Array.Resize(ref components, 2 * count);
        components[count] = new Component(count, size, last);
        return count++;
    }

    /// <summary>Finds the components by breadth-first search, with each target in the slot of its rank.</summary>
    public void Find(int[] targets, RunContext run)
    {
        Array.Fill(Places, Unseen);
        for (var rank = 0; rank < targets.Length; rank++) Places[targets[rank]] = rank;
        count = 0;
        for (var node = 0; node < Places.Length; node++)
        {
            run.Poll(node);
            if (Places[node] == Unseen) SearchFrom(node);
        }
    }

    private void SearchFrom(int first)
    {
        var label = Add(0, None);
        var component = components[label];
        var places = Places;
        queue[0] = first;
        places[first] = ~label;
        for (int at = 0, reached = 1; at < reached; at++)
        {
            component.Size += folded.Mass[queue[at]];
            foreach (var other in folded.Graph.Neighbours(queue[at]))
            {
                var place = places[other];
                if (place >= Math.Max(0, component.SecondLast)) component.NoteTarget(other, place);
                if (place != Unseen) continue;
                queue[reached++] = other;
                places[other] = ~label;
            }
        }
        components[label] = component;
    }

    internal struct Component(int label, int size, int last)
    {
        public int MergedInto = label;
        public int Size = size;

        // The two latest slots of the targets beside it, and the target in the latest.
        public int Last = last;
        public int SecondLast = None;
        public int LastTarget = None;

        /// <summary>Its index in the list of the components beside the target that is being moved.</summary>
        public int ListIndex;

        /// <summary>The latest slot beside it but for one target's, or None if that target is the only one.</summary>
        public readonly int LastWithout(int target) => target == LastTarget ? SecondLast : Last;

        public void NoteTarget(int target, int slot)
        {
            var others = LastWithout(target);
            if (slot >= others)
            {
                Last = slot;
                LastTarget = target;
                SecondLast = others;
            }
            else if (target == LastTarget)
            {
                Last = others;
                LastTarget = None;
            }
            else
            {
                SecondLast = Math.Max(SecondLast, slot);
            }
        }
    }
}
