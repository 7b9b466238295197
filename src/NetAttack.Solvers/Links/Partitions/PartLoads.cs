namespace NetAttack.Solvers.Links.Partitions;

/// <summary>
/// The parts' masses during an annealing. A part may go over the limit, at a price for each unit of mass that rises
/// while it is over and sinks while it is not, so each part finds its own, as a Lagrange multiplier does.
/// </summary>
internal sealed class PartLoads
{
    private readonly int limit;
    private readonly (int Spare, float Price)[] parts;
    private readonly Stack<int> empty = new();
    private int opened;

    /// <param name="labels">Numbered from 0 to <paramref name="count"/>−1.</param>
    /// <param name="mostParts">The most that there can ever be.</param>
    public PartLoads(int[] labels, int count, int[] mass, int limit, int mostParts)
    {
        this.limit = limit;
        parts = new (int, float)[mostParts + 1];
        opened = count;
        Array.Fill(parts, (limit, 0));
        for (var node = 0; node < labels.Length; node++) parts[labels[node]].Spare -= mass[node];
    }

    public int Count => opened;

    /// <summary>A part without nodes.</summary>
    public int Empty => empty.TryPeek(out var part) ? part : opened;

    public float ChargeToEnter(int part, int mass) => parts[part].Price * Math.Clamp(mass - parts[part].Spare, 0, mass);

    public float RefundToLeave(int part, int mass) => parts[part].Price * Math.Clamp(-parts[part].Spare, 0, mass);

    public void Move(int mass, int from, int to)
    {
        if (to == opened) parts[opened++].Price = parts[from].Price;
        else if (parts[to].Spare == limit) empty.Pop();
        parts[to].Spare -= mass;
        if ((parts[from].Spare += mass) == limit) empty.Push(from);
    }

    /// <returns>Whether any part is over the limit.</returns>
    public bool Reprice(float lowest, float rise, float fall)
    {
        const float highest = 1e25f;
        var isAnyOver = false;
        foreach (ref var part in parts.AsSpan(0, opened))
        {
            isAnyOver |= part.Spare < 0;
            part.Price = Math.Clamp(part.Spare < 0 ? part.Price * rise : part.Price / fall, lowest, highest);
        }
        return isAnyOver;
    }
}
