using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>
/// The pieces that the targets leave. Each falls off with the last target around it. Between floods, a piece's size and
/// its slots may be overstated, since splits go unseen.
/// </summary>
internal sealed class Pieces(FoldedGraph folded)
{
    public const int None = -1;

    private const int Unseen = int.MinValue;

    private readonly int[] queue = new int[folded.Graph.NodeCount];
    private Piece[] pieces = new Piece[64];
    private int count;

    /// <summary>By node: a target's slot, or the complement of a label of the piece that it is in.</summary>
    public int[] Places { get; } = new int[folded.Graph.NodeCount];

    public Span<Piece> All => pieces.AsSpan(0, count);

    public ref Piece this[int label] => ref pieces[label];

    /// <summary>The label of the piece at a place, after any merges.</summary>
    public int At(int place)
    {
        var label = ~place;
        while (pieces[label].Into != label) label = pieces[label].Into = pieces[pieces[label].Into].Into;
        return label;
    }

    public int New()
    {
        if (count == pieces.Length) Array.Resize(ref pieces, 2 * count);
        pieces[count] = new Piece { Into = count, Last = None, LastTarget = None, SecondLast = None };
        return count++;
    }

    /// <summary>Finds the pieces afresh, with each target in the slot of its rank.</summary>
    public void Flood(int[] targets, RunContext run)
    {
        Array.Fill(Places, Unseen);
        for (var rank = 0; rank < targets.Length; rank++) Places[targets[rank]] = rank;
        count = 0;
        for (var node = 0; node < Places.Length; node++)
        {
            run.Poll(node);
            if (Places[node] == Unseen) FloodFrom(node);
        }
    }

    private void FloodFrom(int first)
    {
        var label = New();
        var piece = pieces[label];
        var places = Places;
        var reached = 1;
        queue[0] = first;
        places[first] = ~label;
        for (var at = 0; at < reached; at++)
        {
            piece.Size += folded.Mass[queue[at]];
            foreach (var other in folded.Graph.Neighbours(queue[at]))
            {
                var place = places[other];
                if (place == Unseen)
                {
                    queue[reached++] = other;
                    places[other] = ~label;
                }
                else if (place >= Math.Max(0, piece.SecondLast))
                {
                    piece.Meet(other, place);
                }
            }
        }
        pieces[label] = piece;
    }

    internal struct Piece
    {
        public int Into, Size, Last, LastTarget, SecondLast;

        /// <summary>Its place in the list of the pieces beside a target.</summary>
        public int Listed;

        /// <summary>
        /// When it would fall off if one target were not there. <see cref="None"/> if that is the only one.
        /// </summary>
        public readonly int LastWithout(int target) => target == LastTarget ? SecondLast : Last;

        /// <summary>Notes the slot of a target beside it.</summary>
        public void Meet(int target, int slot)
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
