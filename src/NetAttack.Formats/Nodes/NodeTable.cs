using System.Text;
using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Core.Runtime;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Nodes;

/// <summary>Nodes that the user lists, each perhaps with a cost, protection, a position, demand and supply.</summary>
internal sealed class NodeTable(ReadLimits limits)
{
    public const string InvalidCode = "invalid_nodes";
    public const string BadPlaceCode = "positions_ignored";

    private readonly NameTable ids = new();
    private readonly List<(double? Cost, bool IsProtected)> rows = [];
    private double totalCost;
    private bool sawBadPlace;

    public TextNames Ids => ids.Names;

    /// <summary>Whether the table has a place for costs, even if every one is left out.</summary>
    public bool HasCosts { get; set; }

    /// <summary>Whether the file has costs or marks, read or not.</summary>
    public bool HasValues { get; set; }

    /// <summary>False for the <c>nodes</c> of a JSON request.</summary>
    public bool IsSeparateFile { get; init; }

    /// <summary>By the index in <see cref="Ids"/>.</summary>
    public NodePlaces Places { get; } = new();

    /// <summary>By the index in <see cref="Ids"/>.</summary>
    public NodeDemands Demands { get; } = new();

    public List<Warning> Warnings { get; } = [];

    public static InputException BadCost(ReadOnlySpan<byte> id, string cost, long? line) => Faults.At(
        "invalid_cost",
        $"The cost of node {Faults.Quote(id)} is {Faults.Quote(cost)}. A cost is a finite number, 0 or more.",
        line);

    public static InputException BadMark(ReadOnlySpan<byte> id, string mark, long? line) =>
        Faults.At(
            InvalidCode, $"Node {Faults.Quote(id)} has protected {Faults.Quote(mark)}. Write true or false.", line);

    /// <summary>
    /// True and false as people and spreadsheets in several languages write them. Null for anything else.
    /// </summary>
    public static bool? ParseMark(string mark) => mark.Trim().ToLowerInvariant() switch
    {
        "true" or "t" or "yes" or "y" or "x" or "1" or "1.0" => true,
        "wahr" or "ja" or "vrai" or "oui" or "verdadero" => true,
        "" or "na" or "false" or "f" or "no" or "n" or "0" or "0.0" => false,
        "falsch" or "nein" or "faux" or "non" or "falso" => false,
        _ => null,
    };

    /// <param name="line">Asked only for an error.</param>
    /// <returns>The index in <see cref="Ids"/>.</returns>
    public int Add(ReadOnlySpan<byte> id, double? cost, bool isProtected, Func<long?> line)
    {
        if (id.Length is 0 or > ReadLimits.NameBytes) throw NetworkDraft.BadId(id, line());
        if (cost is { } given)
        {
            if (given >= 0) totalCost += given;
            if (!(given >= 0 && double.IsFinite(totalCost))) throw BadCost(id, $"{given}", line());
        }
        var row = (cost + 0.0, isProtected); // Adding zero turns −0 into 0.
        var index = ids.Intern(id);
        if (index == rows.Count)
        {
            rows.Add(row);
        }
        else if (rows[index] != row)
        {
            throw Faults.At(
                InvalidCode, $"Node {Faults.Quote(id)} is listed twice with different values. Keep one.", line());
        }

        HasCosts |= cost is not null;
        if (rows.Count % 4096 == 0)
        {
            var valueBytes = Places.MemoryBytes + Demands.MemoryBytes;
            limits.Admit(rows.Count, 0, ids.MemoryBytes + (48L * rows.Count) + valueBytes);
        }
        return index;
    }

    /// <summary>Takes the unit of demand and supply from the names of their columns.</summary>
    public void NoteUnits(AmountColumn? demand, AmountColumn? supply)
    {
        Demands.Unit ??= demand?.Unit ?? supply?.Unit;
        Demands.Commodity ??= demand?.Commodity ?? supply?.Commodity;
        if (demand?.Unit is { } one && supply?.Unit is { } other
            && !one.Equals(other, StringComparison.OrdinalIgnoreCase))
        {
            Demands.Reject(-1, $"their units differ: {Faults.Quote(one)} and {Faults.Quote(other)}");
        }
    }

    /// <summary>A position serves only the drawing, so a bad one is left out and not refused.</summary>
    public void Place(int index, (double X, double Y) place)
    {
        Places.Set(index, place.X, place.Y);
        if (sawBadPlace || (double.IsFinite(place.X) && double.IsFinite(place.Y))) return;
        sawBadPlace = true;
        var detail =
            $"Positions that are not two numbers were left out, the first at node {Faults.Quote(Ids.Name(index))}.";
        Warnings.Add(new Warning(BadPlaceCode, detail));
    }

    /// <summary>For a network whose nodes are fixed, such as a generated one: an id that it lacks is refused.</summary>
    public (Network Network, IReadOnlyList<Warning> Warnings) ApplyTo(Network network)
    {
        var ids = Enumerable.Range(0, Ids.Count).Select(row => Encoding.UTF8.GetString(Ids.Name(row)));
        var nodes = network.Names.Find([.. ids]);
        var unknown = Array.IndexOf(nodes, -1);
        if (unknown < 0) return ApplyTo(network, nodes);
        var id = Faults.Quote(Ids.Name(unknown));
        throw new InputException(InvalidCode, $"The graph has no node {id}, which nodes lists.");
    }

    /// <param name="nodes">The node of each of <see cref="Ids"/>.</param>
    public (Network Network, IReadOnlyList<Warning> Warnings) ApplyTo(Network network, int[] nodes)
    {
        network = network with { Protected = [.. nodes.Where((_, row) => rows[row].IsProtected).Distinct().Order()] };
        var places = new NodePlaces();
        places.Replace(Places, row => nodes[row]);
        network = network with { Positions = places.Build(network.Graph.NodeCount) ?? network.Positions };
        List<Warning> warnings = [.. Warnings];
        var graph = network.Graph;

        // A spreadsheet's row of totals would count all the demand twice.
        bool IsTotal(int row) => graph.Degree(nodes[row]) == 0 && ColumnNames.IsTotal(Ids[row]);
        network = Demands.ApplyTo(network, row => IsTotal(row) ? -1 : nodes[row], warnings);
        if (!HasCosts) return (network, warnings);

        var costs = LargeArray.Filled(network.Graph.NodeCount, double.NaN);
        for (var row = 0; row < nodes.Length; row++) costs[nodes[row]] = rows[row].Cost ?? costs[nodes[row]];
        var missing = CostColumn.FillMissing(costs);
        var warning = new Warning(
            "missing_costs", $"No cost was given for {missing} of the nodes, so each of those costs 1.");
        return (network with { Costs = costs }, missing == 0 ? warnings : [.. warnings, warning]);
    }
}
