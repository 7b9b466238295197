namespace NetAttack.Core.Networks;

/// <summary>What a network delivers.</summary>
internal enum Commodity
{
    // Stored graphs hold these numbers.
    Water = 1,
    Power = 2,
}
