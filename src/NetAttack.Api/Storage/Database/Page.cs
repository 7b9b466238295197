using System.Buffers.Binary;
using System.Buffers.Text;
using NetAttack.Core.Parameters;

namespace NetAttack.Api.Storage.Database;

/// <summary>One page of a list, newest first.</summary>
/// <param name="Next">The `cursor` of the next page, or null at the end.</param>
internal sealed record Page<T>(IReadOnlyList<T> Items, string? Next);

/// <summary>
/// Which page is wanted. It continues from a row's time and id, so rows that come or go meanwhile shift nothing.
/// </summary>
internal sealed record PageRequest(int Limit, DateTime BeforeTime, Guid BeforeId)
{
    private const int DefaultLimit = 50;
    private const int CursorBytes = sizeof(long) + 16;

    private static readonly Parameter<long> LimitParameter =
        Parameter.Whole("limit", 1, 500, "The most items on the page.", example: 100, DefaultLimit);

    private static readonly Parameter<string> Cursor =
        Parameter.Text("cursor", "The `next` of the page before.", example: "AHBZ3m8z3wg1Cg5uXkJ0T7kQZ0m7xq2d");

    public static Parameter[] Parameters { get; } = [LimitParameter, Cursor];

    /// <summary>One more than the page holds, which shows whether another follows.</summary>
    public int RowsToRead => Limit + 1;

    public static PageRequest From(Arguments arguments)
    {
        var limit = (int)arguments.Get(LimitParameter);
        if (arguments.OrNull(Cursor) is not { Length: > 0 } cursor)
            return new(limit, new DateTime(9999, 1, 1, 0, 0, 0, DateTimeKind.Utc), Guid.Empty);

        var bytes = Base64Url.IsValid(cursor, out var length) && length == CursorBytes
            ? Base64Url.DecodeFromChars(cursor)
            : null;
        var ticks = bytes is null ? -1 : BinaryPrimitives.ReadInt64LittleEndian(bytes);
        if (ticks < 0 || ticks > DateTime.MaxValue.Ticks) throw Cursor.Invalid(cursor, "the `next` of an earlier page");
        return new(limit, new DateTime(ticks, DateTimeKind.Utc), new Guid(bytes.AsSpan(sizeof(long))));
    }

    public Page<T> ToPage<T>(IEnumerable<T> rows, Func<T, (DateTime CreatedAt, Guid Id)> key)
    {
        var items = rows.ToList();
        if (items.Count <= Limit) return new(items, null);

        var (createdAt, id) = key(items[Limit - 1]);
        Span<byte> cursor = stackalloc byte[CursorBytes];
        BinaryPrimitives.WriteInt64LittleEndian(cursor, createdAt.Ticks);
        id.TryWriteBytes(cursor[sizeof(long)..]);
        return new(items[..Limit], Base64Url.EncodeToString(cursor));
    }
}
