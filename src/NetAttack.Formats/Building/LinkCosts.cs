using System.Runtime.InteropServices;
using System.Text;
using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Core.Runtime;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Building;

/// <summary>The costs that a file gives its links, by the keys of their ends.</summary>
/// <param name="currentLine">Asked only for an error.</param>
internal sealed class LinkCosts(Func<long?> currentLine)
{
    private readonly List<(int Source, int Target, double Cost)> links = [];
    private readonly List<(int Link, double WithComma, double WithPoint)> undecided = [];
    private readonly TwoWayRows twoWay = new();
    private (string Cell, long? Line) firstUndecided;
    private long missing;

    /// <summary>Decides from all the cells what commas mean.</summary>
    public CostColumn Column { get; set; } = new(isSplitAtSemicolons: false);

    public long MemoryBytes => (40L * links.Count) + (48L * undecided.Count);

    /// <inheritdoc cref="NetworkDraft.MarkLinks"/>
    public void MarkLinks(bool areTwoWay) => twoWay.SetFrom(links.Count, areTwoWay);

    /// <param name="cost">Null if it is left out, and then the link costs 1.</param>
    public void Add(int source, int target, double? cost)
    {
        if (cost is { } given && !(given >= 0 && double.IsFinite(given))) throw Bad($"{given}", currentLine());
        if (cost is null && source != target) missing++;
        links.Add((source, target, cost ?? 1));
    }

    public void Add(int source, int target, ReadOnlySpan<byte> text)
    {
        if (PlainNumber.TryParse(text, out var whole))
        {
            Add(source, target, whole);
            return;
        }
        var cell = Encoding.UTF8.GetString(text).Trim();
        var (withPoint, withComma) = Column.Observe(cell);
        if ((withPoint ?? withComma) is null && !CostColumn.IsMissing(cell)) throw Bad(cell, currentLine());
        if (withPoint is { } point && withComma is { } comma && point != comma)
        {
            if (undecided.Count == 0) firstUndecided = (cell, currentLine());
            undecided.Add((links.Count, comma, point));
        }
        Add(source, target, withPoint ?? withComma);
    }

    public void Renumber(int[] map)
    {
        foreach (ref var link in CollectionsMarshal.AsSpan(links))
        {
            link.Source = map[link.Source];
            link.Target = map[link.Target];
        }
    }

    /// <summary>For keys that are now nodes. Repeated links add up, since each has to be cut.</summary>
    public double[] Build(LinkNumbers numbers, int linkCount, List<Warning> warnings)
    {
        if (undecided.Count > 0 && Column.Parse(firstUndecided.Cell) is null)
        {
            throw Bad(firstUndecided.Cell, firstUndecided.Line);
        }
        foreach (var (link, withComma, withPoint) in undecided)
            links[link] = links[link] with { Cost = Column.HasDecimalComma ? withComma : withPoint };

        var costs = LargeArray.Filled(linkCount, double.NaN);
        foreach (var (source, target, cost) in links.Where(link => link.Source != link.Target))
        {
            AddTo(ref costs[numbers.Of(source, target)], cost);
        }
        missing += CostColumn.FillMissing(costs);
        RequireFiniteSum(costs);

        if (Column.Warning() is { } guess) warnings.Add(guess);
        if (missing > 0)
        {
            var detail = $"No cost was given for {missing} of the links, so each of those costs 1.";
            warnings.Add(new Warning("missing_costs", detail));
        }
        return costs;
    }

    /// <summary>Call after <see cref="Build"/>. Each arc of a two-way link has the link's whole cost.</summary>
    public double[] BuildForArcs(LinkNumbers arcs)
    {
        var costs = LargeArray.Filled(arcs.Count, double.NaN);
        for (var row = 0; row < links.Count; row++)
        {
            var (source, target, cost) = links[row];
            AddTo(ref costs[arcs.Of(source, target)], cost);
            if (twoWay.HasReverse(row, source, target)) AddTo(ref costs[arcs.Of(target, source)], cost);
        }
        CostColumn.FillMissing(costs);
        RequireFiniteSum(costs);
        return costs;
    }

    private static void AddTo(ref double sum, double cost) => sum = (double.IsNaN(sum) ? 0 : sum) + cost;

    private static void RequireFiniteSum(double[] costs)
    {
        if (double.IsFinite(costs.Sum())) return;
        throw new InputException("invalid_cost", "The links' costs are too large to add up.");
    }

    private static InputException Bad(string cost, long? line) =>
        Faults.At(
            "invalid_cost", $"The cost of a link is {Faults.Quote(cost)}. A cost is a finite number, 0 or more.", line);
}
