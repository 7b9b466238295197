namespace NetAttack.Core;

/// <summary>Something that was guessed or assumed, and is worth a look.</summary>
/// <param name="Code">Stable and snake_case.</param>
internal sealed record Warning(string Code, string Detail);
