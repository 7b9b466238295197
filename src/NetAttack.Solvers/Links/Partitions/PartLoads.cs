namespace NetAttack.Solvers.Links.Partitions;

/// <summary>
/// The parts' masses during an annealing, with an adaptive penalty in place of a hard limit. A part's penalty for each
/// unit of overload rises while it is over the limit and falls while it is not, as a Lagrange multiplier does.
/// </summary>
internal sealed class PartLoads
{
    private const float HighestPenalty = 1e25f;

    private readonly int limit;
    private readonly (int Spare, float Penalty)[] parts;
    private readonly Stack<int> emptied = new();

    /// <param name="labels">Numbered from 0 to <paramref name="count"/>−1.</param>
    /// <param name="mostParts">The most that there can ever be.</param>
    public PartLoads(int[] labels, int count, int[] mass, int limit, int mostParts)
    {
        this.limit = limit;
        Count = count;
        parts = new (int, float)[mostParts + 1];
        Array.Fill(parts, (limit, 0));
        for (var node = 0; node < labels.Length; node++) parts[labels[node]].Spare -= mass[node];
    }

    /// <summary>How many labels have been used.</summary>
    public int Count { get; private set; }

    /// <summary>A part without nodes.</summary>
    public int Empty => emptied.TryPeek(out var part) ? part : Count;

    public float PenaltyOnEntering(int part, int mass) =>
        parts[part].Penalty * Math.Clamp(mass - parts[part].Spare, 0, mass);

    public float ReliefOnLeaving(int part, int mass) => parts[part].Penalty * Math.Clamp(-parts[part].Spare, 0, mass);

    public void Move(int mass, int from, int to)
    {
        if (to == Count)
        {
            parts[to].Penalty = parts[from].Penalty;
            Count++;
        }
        else if (parts[to].Spare == limit)
        {
            emptied.Pop();
        }
        parts[to].Spare -= mass;
        parts[from].Spare += mass;
        if (parts[from].Spare == limit) emptied.Push(from);
    }

    /// <summary>Raises or lowers each penalty by a factor, and returns whether any part is over the limit.</summary>
    public bool Adapt(float lowest, float rise, float fall)
    {
        var isAnyOver = false;
        foreach (ref var part in parts.AsSpan(0, Count))
        {
            isAnyOver |= part.Spare < 0;
            var penalty = part.Spare < 0 ? part.Penalty * rise : part.Penalty / fall;
            part.Penalty = Math.Clamp(penalty, lowest, HighestPenalty);
        }
        return isAnyOver;
    }
}
