namespace NetAttack.Api.Storage.Database;

internal static class Ids
{
    /// <summary>Text that cannot be an id is an id that nothing has.</summary>
    public static Guid Parse(string? text) => Guid.TryParseExact(text, "D", out var id) ? id : Guid.Empty;
}
