namespace NetAttack.Solvers.Analysis;

/// <summary>Chooses the steps at which a long curve is reported.</summary>
internal static class Thinning
{
    /// <summary>Both ends, and both sides of the largest drop.</summary>
    public const int FewestPoints = 4;

    /// <summary>
    /// At most <paramref name="points"/> ascending steps, evenly spread, that keep the ends and the collapse.
    /// </summary>
    public static int[] Steps(int[] largest, int points)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(points, FewestPoints);
        if (largest.Length <= points) return [.. Enumerable.Range(0, largest.Length)];
        var collapse = 1;
        for (var step = 2; step < largest.Length; step++)
        {
            if (largest[step - 1] - largest[step] > largest[collapse - 1] - largest[collapse]) collapse = step;
        }
        return [.. Evenly(largest.Length - 1, points - 2).Append(collapse - 1).Append(collapse).Distinct().Order()];
    }

    /// <summary>At most <paramref name="points"/> steps from 0 to <paramref name="last"/>, both included.</summary>
    public static int[] Evenly(int last, int points) =>
        [.. Enumerable.Range(0, points).Select(point => (int)((long)point * last / (points - 1))).Distinct()];
}
