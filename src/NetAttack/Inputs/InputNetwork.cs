using NetAttack.Core.Networks;

namespace NetAttack.Inputs;

/// <summary>A network that has just been read or generated.</summary>
internal sealed class InputNetwork(Network network, GraphOrigin origin, string? name)
{
    public Network Network => network;

    public NetworkFacts Facts { get; } = NetworkFacts.Of(network, origin, name);
}
