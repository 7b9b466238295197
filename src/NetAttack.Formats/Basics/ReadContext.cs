using NetAttack.Core;

namespace NetAttack.Formats.Basics;

/// <summary>What every step of reading one upload shares. It owns the spools, and frees them.</summary>
internal sealed class ReadContext(ReadLimits limits, CancellationToken cancellation) : IDisposable
{
    private readonly List<Spool> spools = [];

    public ReadLimits Limits => limits;

    public CancellationToken Cancellation => cancellation;

    /// <summary>About the upload as a whole, whichever format it turns out to have.</summary>
    public List<Warning> Warnings { get; } = [];

    /// <summary>
    /// The error for the first text whose encoding is unknown. It is thrown only if that text matters.
    /// </summary>
    public InputException? DecodingFault { get; set; }

    public Spool NewSpool()
    {
        spools.Add(new Spool(limits.MaxUnpackedBytes, cancellation));
        return spools[^1];
    }

    public void Dispose() => spools.ForEach(spool => spool.Dispose());
}
