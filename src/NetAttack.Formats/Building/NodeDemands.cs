using System.Runtime.InteropServices;
using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Core.Runtime;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Building;

/// <summary>The demand and supply that a file gives its nodes, by their keys.</summary>
/// <remarks>
/// A column named demand or supply may mean something else, so a bad value does not refuse the upload. It drops all
/// the values with a warning, since an answer from some of them would be wrong.
/// </remarks>
internal sealed class NodeDemands
{
    public const string IgnoredCode = "demand_ignored";

    private readonly List<(int Key, double Demand, double Supply)> amounts = [];
    private readonly List<Cell> cells = [];
    private readonly Dictionary<bool, (int Cell, string Text)> firstAmbiguous = [];
    private CostColumn demandColumn = new(isSplitAtSemicolons: false);
    private CostColumn supplyColumn = new(isSplitAtSemicolons: false);
    private (int Key, string Text)? firstFault;

    public string? Unit { get; set; }

    public Commodity? Commodity { get; set; }

    /// <summary>Whether a cell with a negative demand is a supply, as in NetworkX. Otherwise it is a fault.</summary>
    public bool NegativeDemandIsSupply { get; init; }

    public bool Any => amounts.Count + cells.Count > 0 || firstFault is not null;

    public long MemoryBytes => 64L * (amounts.Count + cells.Count);

    /// <summary>Says that the cells come from a table split at semicolons, which hints at decimal commas.</summary>
    public void ExpectDecimalCommas()
    {
        demandColumn = new CostColumn(isSplitAtSemicolons: true);
        supplyColumn = new CostColumn(isSplitAtSemicolons: true);
    }

    /// <summary>Adds to what the node has. A negative demand is a supply, and a negative supply is none.</summary>
    public void Add(int key, double demand, double supply = 0)
    {
        if (!double.IsFinite(demand) || double.IsNaN(supply))
            Reject(key, "has a demand or supply that is not a finite number");
        else amounts.Add((key, Math.Max(0, demand), Math.Max(0, supply) + Math.Max(0, -demand)));
    }

    /// <summary>Sets the node's demand from the file's text. A missing value is none.</summary>
    public void SetDemand(int key, string text) => Set(key, isSupply: false, text.Trim());

    /// <summary>Sets the node's supply from the file's text, in which true is unlimited.</summary>
    public void SetSupply(int key, string text)
    {
        double? meant = text.Trim().ToLowerInvariant() switch
        {
            "inf" or "+inf" or "infinity" or "unlimited" or "∞" => double.PositiveInfinity,
            "true" or "yes" or "wahr" or "ja" or "vrai" or "oui" or "verdadero" => double.PositiveInfinity,
            "false" or "no" or "falsch" or "nein" or "faux" or "non" or "falso" => 0,
            _ => null,
        };
        if (meant is { } supply) cells.Add(new Cell(key, IsSupply: true, supply, supply));
        else Set(key, isSupply: true, text.Trim());
    }

    /// <summary>Drops all the values.</summary>
    /// <param name="key">The node at fault, or −1.</param>
    /// <param name="fault">What follows the node's name in the warning, or else a whole clause.</param>
    public void Reject(int key, string fault) => firstFault ??= (key, fault);

    public void Renumber(int[] map)
    {
        foreach (ref var amount in CollectionsMarshal.AsSpan(amounts)) amount.Key = map[amount.Key];
        foreach (ref var cell in CollectionsMarshal.AsSpan(cells)) cell = cell with { Key = map[cell.Key] };
        if (firstFault is ( >= 0 and var key, var text)) firstFault = (map[key], text);
    }

    /// <summary>A value replaces the one that the network has for that node.</summary>
    /// <param name="nodeOf">The node of a key, or −1 if the network lacks it.</param>
    public Network ApplyTo(Network network, Func<int, int> nodeOf, List<Warning> warnings)
    {
        if (!Any) return network;
        var demand = LargeArray.Filled(network.Graph.NodeCount, double.NaN);
        var supply = LargeArray.Filled(network.Graph.NodeCount, double.NaN);
        Fill(demand, supply, nodeOf);
        KeepWhereUnset(demand, network.Demand);
        KeepWhereUnset(supply, network.Supply);
        if (!double.IsFinite(demand.Sum() + supply.Where(double.IsFinite).Sum()))
            Reject(-1, "the values are too large to add up");
        if (firstFault is var (key, fault))
        {
            var node = key < 0 ? -1 : nodeOf(key);
            var subject = node < 0 ? "a node on no link" : $"node {Faults.Quote(network.Names[node])}";
            var cause = key < 0 ? fault : $"{subject} {fault}";
            warnings.Add(new Warning(IgnoredCode, $"Demand and supply were not read, because {cause}."));
            return network;
        }

        if (demandColumn.Warning("demand") is { } demandGuess) warnings.Add(demandGuess);
        if (supplyColumn.Warning("supply") is { } supplyGuess) warnings.Add(supplyGuess);
        var hasDemand = Array.Exists(demand, value => value > 0);
        var hasSupply = Array.Exists(supply, value => value > 0);
        return network with
        {
            Demand = hasDemand ? demand : null,
            Supply = hasSupply ? supply : null,
            DemandUnit = hasDemand ? Unit ?? network.DemandUnit : null,
            Commodity = hasDemand || hasSupply ? Commodity ?? network.Commodity : null,
        };
    }

    private static void KeepWhereUnset(double[] values, double[]? earlier)
    {
        for (var node = 0; node < values.Length; node++)
        {
            if (double.IsNaN(values[node])) values[node] = earlier?[node] ?? 0;
        }
    }

    private static void AddTo(ref double sum, double value) => sum = (double.IsNaN(sum) ? 0 : sum) + value;

    private static string NameOf(bool isSupply) => isSupply ? "supply" : "demand";

    private CostColumn ColumnOf(bool isSupply) => isSupply ? supplyColumn : demandColumn;

    private void Set(int key, bool isSupply, string text)
    {
        if (CostColumn.IsMissingOrNaN(text)) return;
        var (withPoint, withComma) = ColumnOf(isSupply).Observe(text);
        if ((withPoint ?? withComma) is not { } value || !double.IsFinite(value)
            || (value < 0 && (isSupply || !NegativeDemandIsSupply)))
        {
            Reject(key, $"has the {NameOf(isSupply)} {Faults.Quote(text)}, which is not a number of 0 or more");
            return;
        }
        if (withComma is not null && withComma != value) firstAmbiguous.TryAdd(isSupply, (cells.Count, text));
        cells.Add(new Cell(key, isSupply, value, withComma ?? value));
    }

    private void Fill(double[] demand, double[] supply, Func<int, int> nodeOf)
    {
        foreach (var (isSupply, (cell, text)) in firstAmbiguous)
        {
            if (ColumnOf(isSupply).Parse(text) is not null) continue;
            var fault = $"has the {NameOf(isSupply)} {Faults.Quote(text)} among both decimal points and decimal commas";
            Reject(cells[cell].Key, fault);
        }
        foreach (var cell in cells.Where(cell => nodeOf(cell.Key) >= 0))
        {
            var value = ColumnOf(cell.IsSupply).HasDecimalComma ? cell.WithComma : cell.WithPoint;
            ref var stored = ref (cell.IsSupply ? supply : demand)[nodeOf(cell.Key)];
            if (!double.IsNaN(stored) && stored != value)
                Reject(cell.Key, $"is listed twice with a different {NameOf(cell.IsSupply)}");
            // Adding zero turns −0 into 0.
            stored = value + 0.0;
        }
        for (var node = 0; node < demand.Length; node++)
        {
            if (!(demand[node] < 0)) continue;
            AddTo(ref supply[node], -demand[node]);
            demand[node] = 0;
        }
        foreach (var amount in amounts.Where(amount => nodeOf(amount.Key) >= 0))
        {
            AddTo(ref demand[nodeOf(amount.Key)], amount.Demand);
            AddTo(ref supply[nodeOf(amount.Key)], amount.Supply);
        }
    }

    /// <summary>A value with both its meanings, since the rest of its column decides what a comma marks.</summary>
    private readonly record struct Cell(int Key, bool IsSupply, double WithPoint, double WithComma);
}
