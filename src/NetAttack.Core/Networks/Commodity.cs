namespace NetAttack.Core.Networks;

/// <summary>What a network delivers. The numbers are stored.</summary>
internal enum Commodity { Water = 1, Power = 2 }
