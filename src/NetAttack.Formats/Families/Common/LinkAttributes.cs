using System.Text;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;

namespace NetAttack.Formats.Families.Common;

/// <summary>
/// For formats in which every link names its attributes again: each name is offered as the cost only once.
/// </summary>
internal sealed class LinkAttributes(NetworkDraft draft)
{
    private const int MostNames = 1024;

    private readonly NameTable names = new();
    private readonly List<bool> areCosts = [];

    public bool IsCost(ReadOnlySpan<byte> name)
    {
        if (name.Length is 0 or > ReadLimits.NameBytes) return false;
        if (names.IndexOf(name) is var known and >= 0) return areCosts[known];
        var isCost = draft.CostChoice.Offer(Encoding.UTF8.GetString(name));
        if (names.Count < MostNames && names.Intern(name) == areCosts.Count) areCosts.Add(isCost);
        return isCost;
    }
}
