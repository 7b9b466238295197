namespace NetAttack.Api.Database;

/// <summary>A part of a blob that holds an array of little-endian numbers.</summary>
internal sealed record Column<T>(string Part) where T : unmanaged;
