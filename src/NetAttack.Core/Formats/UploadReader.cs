namespace NetAttack.Core.Formats;

/// <summary>Turns the bytes that a user sent into a network.</summary>
internal static class UploadReader
{
    public static Upload Read(Stream body, Stream? nodesTable, ReadOptions options, ReadLimits limits, CancellationToken cancellation) =>
        throw new NotSupportedException($"No reader is registered yet: {(body, nodesTable, options, limits, cancellation)}.");
}
