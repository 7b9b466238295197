using System.Numerics;

namespace NetAttack.Core.Parameters;

/// <summary>The finite numbers between two bounds, either of which may be absent.</summary>
internal sealed record Interval(decimal? Least = null, decimal? Most = null, bool ExcludesLeast = false)
{
    public static Interval AboveZeroUpTo(decimal most) => new(0, most, ExcludesLeast: true);

    public bool Holds<T>(T value) where T : INumber<T> =>
        T.IsFinite(value)
        && (Least is not { } least
            || (ExcludesLeast ? value > T.CreateChecked(least) : value >= T.CreateChecked(least)))
        && (Most is not { } most || value <= T.CreateChecked(most));

    /// <summary>The words that follow "a number".</summary>
    public override string ToString() => (Least, Most) switch
    {
        (null, null) => "",
        (null, _) => $" of at most {Most}",
        (_, null) => ExcludesLeast ? $" above {Least}" : $" of at least {Least}",
        _ => ExcludesLeast ? $" above {Least} and at most {Most}" : $" from {Least} to {Most}",
    };
}
