using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;

namespace NetAttack.Solvers.Links.Exact;

/// <summary>
/// Lists the small bonds of one component, which are the minimal sets of links that split it in two. A bond is grown
/// from its first link: any other path between that link's ends holds another link of the bond. The last link is looked
/// up by its label in <see cref="CycleSpaceLabels"/>.
/// </summary>
internal sealed class BondEnumeration
{
    private const int WorkForStep = 8;

    private readonly LinkIndex links;
    private readonly CycleSpaceLabels labels;
    private readonly BidirectionalSearch paths;
    private readonly RunContext run;

    // The links of one label, as a linked list.
    private readonly Dictionary<long, int> firstWithLabel = [];
    private readonly int[] nextWithLabel;
    private long steps;

    public BondEnumeration(LinkIndex links, int root, RunContext run)
    {
        this.links = links;
        this.run = run;
        var linkAt = links.ByPlace();
        labels = new CycleSpaceLabels(links, linkAt, root, run);
        paths = new BidirectionalSearch(links.Graph, linkAt);
        nextWithLabel = new int[links.Count];
        foreach (var link in labels.Links)
        {
            nextWithLabel[link] = firstWithLabel.GetValueOrDefault(labels[link], -1);
            firstWithLabel[labels[link]] = link;
        }
    }

    public long Work => (WorkForStep * steps) + paths.Work;

    /// <param name="linksAfter">How many more links may follow a cost and a count, or −1 if that is too much.</param>
    /// <param name="found">Gets each bond in a list that is reused, its cost, and the size of its smaller side.</param>
    /// <returns>Whether the list is complete, which it is unless <paramref name="mayGoOn"/> stops it.</returns>
    public bool List(
        double[] costs, Func<double, int, int> linksAfter, Func<bool> mayGoOn, Action<List<int>, double, int> found)
    {
        var chosen = new List<int>();
        var isChosen = new bool[links.Count];

        // The bonds with such a link are listed by an earlier branch.
        var isTried = new bool[links.Count];
        return Branch(labels.Links, sum: 0, cost: 0);

        bool Branch(IEnumerable<int> candidates, long sum, double cost)
        {
            var untried = candidates.Where(link => !isTried[link]).ToArray();
            var isComplete = untried.All(link => mayGoOn() && Choose(link, sum ^ labels[link], cost + costs[link]));
            foreach (var link in untried) isTried[link] = false;
            return isComplete;
        }

        bool Choose(int link, long sum, double cost)
        {
            steps++;
            run.Poll((int)steps);
            chosen.Add(link);
            isChosen[link] = true;
            isTried[link] = true;
            var more = linksAfter(cost, chosen.Count);
            if (sum == 0 && more >= 0) found(chosen, cost, labels.SmallerSide(chosen));
            var isComplete = true;
            if (sum != 0 && more > 1) isComplete = Branch(paths.Between(links.Ends(chosen[0]), isChosen), sum, cost);
            if (sum != 0 && more == 1 && firstWithLabel.TryGetValue(sum, out var first))
            {
                isComplete = Branch(WithSameLabel(first), sum, cost);
            }
            isChosen[link] = false;
            chosen.RemoveAt(chosen.Count - 1);
            return isComplete;
        }
    }

    private IEnumerable<int> WithSameLabel(int first)
    {
        for (var link = first; link >= 0; link = nextWithLabel[link]) yield return link;
    }
}
