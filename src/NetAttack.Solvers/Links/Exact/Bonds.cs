using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;

namespace NetAttack.Solvers.Links.Exact;

/// <summary>
/// Lists the small sets of links that split one component in two. A set is grown from its first link: each detour
/// between that link's ends holds another of the set, and the last is looked up by its label.
/// </summary>
internal sealed class Bonds
{
    private const int WorkForStep = 8;

    private readonly LinkIndex links;
    private readonly Func<int, double> costOf;
    private readonly CutLabels labels;
    private readonly Detours detours;

    // The links of one label, as a linked list.
    private readonly Dictionary<long, int> firstWithLabel = [];
    private readonly int[] nextWithLabel;

    private readonly List<int> chosen = [];
    private readonly bool[] isChosen;

    // The sets with such a link are being listed by another branch.
    private readonly bool[] isTried;
    private readonly RunContext run;
    private long steps;

    public Bonds(LinkIndex links, Func<int, double> costOf, int root, RunContext run)
    {
        var linkAt = links.ByPlace();
        this.links = links;
        this.costOf = costOf;
        this.run = run;
        labels = new CutLabels(links, linkAt, root, run);
        detours = new Detours(links.Graph, linkAt);
        isChosen = new bool[links.Count];
        isTried = new bool[links.Count];
        nextWithLabel = new int[links.Count];
        foreach (var link in labels.Links)
        {
            nextWithLabel[link] = firstWithLabel.GetValueOrDefault(labels[link], -1);
            firstWithLabel[labels[link]] = link;
        }
    }

    /// <summary>Gets a set, its cost and the size of its smaller side. The list is reused.</summary>
    public delegate void Listener(List<int> bond, double cost, int smallerSide);

    public long Work => (WorkForStep * steps) + detours.Work;

    /// <param name="linksAfter">
    /// How many more links may follow a cost and a count, or −1 if that is too much already.
    /// </param>
    /// <param name="mayGoOn">Is asked often.</param>
    /// <returns>Whether it came to the end.</returns>
    public bool List(Func<double, int, int> linksAfter, Func<bool> mayGoOn, Listener listener)
    {
        bool Branch(IEnumerable<int> candidates, long sum, double cost)
        {
            var untried = candidates.Where(link => !isTried[link]).ToArray();
            var isWhole = untried.All(link => mayGoOn() && With(link, sum ^ labels[link], cost + costOf(link)));
            foreach (var link in untried) isTried[link] = false;
            return isWhole;
        }

        bool With(int link, long sum, double cost)
        {
            run.Poll((int)steps++);
            chosen.Add(link);
            isChosen[link] = isTried[link] = true;
            var more = linksAfter(cost, chosen.Count);
            var isWhole = true;
            if (sum == 0 && more >= 0) listener(chosen, cost, labels.SmallerSide(chosen));
            if (sum != 0 && more > 1) isWhole = Branch(Detour(), sum, cost);
            if (sum != 0 && more == 1 && firstWithLabel.TryGetValue(sum, out var last))
            {
                isWhole = Branch(Alike(last), sum, cost);
            }
            isChosen[link] = false;
            chosen.RemoveAt(chosen.Count - 1);
            return isWhole;
        }
        return Branch(labels.Links, 0, 0);
    }

    private IEnumerable<int> Alike(int first)
    {
        for (var link = first; link >= 0; link = nextWithLabel[link]) yield return link;
    }

    private List<int> Detour() => detours.Between(links.Ends(chosen[0]).Low, links.Ends(chosen[0]).High, isChosen);
}
