namespace NetAttack.Formats.Building;

/// <summary>What a file says of one link, as the file spells it. A value that is left out is empty.</summary>
internal sealed record LinkValues(byte[] Cost, byte[] Name, byte[] Circuits, bool IsInService)
{
    public static LinkValues None { get; } = new([], [], [], IsInService: true);
}
