using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed.Structure;

namespace NetAttack.Solvers.Directed.Annealing;

/// <summary>
/// Partition crossover (Whitley, Hains and Howe 2009). The failures that two sets share leave strong components that
/// do not affect each other, so each takes the cheaper parent's failures. The child is no dearer than either parent.
/// </summary>
internal static class Crossover
{
    /// <param name="newer">Wins a tie.</param>
    public static int[] Of(PricedDigraph graph, int limit, int[] older, int[] newer, RunContext run)
    {
        var isInOlder = graph.Mark(older);
        var shared = Array.FindAll(newer, element => isInOlder[element]);
        var isShared = graph.Mark(shared);
        var components = graph.WithoutMarked(isShared, run);
        var olderOwn = OwnElements(older);
        var newerOwn = OwnElements(newer);
        var savings = new double[components.Sizes.Count];
        foreach (var (element, label) in olderOwn) savings[label] += graph.Price[element];
        foreach (var (element, label) in newerOwn) savings[label] -= graph.Price[element];
        return
        [
            .. shared,
            .. olderOwn.Where(own => savings[own.Label] < 0).Select(own => own.Element),
            .. newerOwn.Where(own => savings[own.Label] >= 0).Select(own => own.Element),
        ];

        // Those that lie in no component over the limit are needless.
        (int Element, int Label)[] OwnElements(int[] parent) =>
        [
            .. parent.Where(element => !isShared[element])
                .Select(element => (Element: element, Label: LabelOf(element)))
                .Where(own => own.Label != StrongComponents.Absent && components.Sizes[own.Label] > limit),
        ];

        int LabelOf(int element)
        {
            var (tail, head) = graph.ArcsFail ? graph.Arcs.Ends(element) : (element, element);
            return components.AreTogether(tail, head) ? components.Labels[tail] : StrongComponents.Absent;
        }
    }
}
