using System.Runtime.CompilerServices;
using NetAttack.Core;
using NetAttack.Core.Graphs;
using NetAttack.Core.Networks;
using NetAttack.Core.Runtime;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Building;

/// <summary>The nodes and edges that a reader has found so far, kept within the limits.</summary>
/// <param name="currentLine">Asked only for an error.</param>
internal sealed class NetworkDraft(long fileBytes, ReadLimits limits, Func<long?> currentLine, ReadOptions options)
{
    private const int StepsBetweenChecks = 1 << 14;
    private const int BytesPerName = 48;

    private readonly GraphBuilder edges = new();
    private readonly EdgeBatch batch = new();
    private NodeIds ids = new(fileBytes);
    private int stepsToCheck = StepsBetweenChecks;
    private long linksLeftOut;
    private string? firstLeftOut;

    public NodeIds Ids
    {
        get
        {
            batch.Flush(ids, edges);
            return ids;
        }
    }

    public Reading Reading { get; set; } = new();

    public List<Warning> Warnings { get; } = [];

    /// <summary>N, where the file states it but does not name every node.</summary>
    public long StatedNodes { get; set; }

    /// <summary>Whether the file declares itself directed.</summary>
    public bool IsDirected { get; set; }

    /// <summary>Whether the file declares itself directed, or the user asked to keep its direction.</summary>
    public bool KeepsDirection => IsDirected || AsksForDirection;

    /// <summary>The option directed. A JSON request may give it after its edges.</summary>
    public bool AsksForDirection { get; set; }

    /// <summary>Among the links as they were added.</summary>
    public TwoWayRows TwoWayLinks { get; } = new();

    /// <summary>Whether the format lists a link from both its ends, as matrices and lists of neighbours do.</summary>
    public bool ListsBothWays { get; set; }

    /// <summary>Whether the rows give every link once in each direction. Set by <see cref="Build"/>.</summary>
    public bool GivesEachLinkBothWays { get; private set; }

    /// <summary>Whether the format's repeated links are circuits, unless the option parallel says otherwise.</summary>
    public bool KeepsParallelLinks { get; set; }

    /// <summary>Whether the format's ids are text, so that <c>1</c> and <c>1.0</c> are two nodes.</summary>
    public bool IdsAreText { get; set; }

    public ColumnChoice CostChoice { get; } = new("costColumn", options.CostColumn);

    public ColumnChoice IdChoice { get; } = new("idColumn", options.IdColumn);

    /// <summary>Null unless the user asked for costs.</summary>
    public LinkCosts? Costs { get; } = options.CostColumn is null ? null : new(currentLine);

    public NodePlaces Places { get; } = new();

    public NodeDemands Demands { get; } = new() { NegativeDemandIsSupply = true };

    public LinkLabels LinkLabels { get; } = new();

    public LinkCircuits Circuits { get; } = new();

    /// <summary>The links added so far, self-loops and repeats included.</summary>
    public long LinkRows => edges.Count;

    private long OtherBytes => ids.MemoryBytes + Places.MemoryBytes + Demands.MemoryBytes + LinkLabels.MemoryBytes
        + Circuits.MemoryBytes + (Costs?.MemoryBytes ?? 0) + (4 * TwoWayLinks.MemoryBytes);

    /// <summary>
    /// Says whether the file marks the links that follow as undirected. Until it does, each leads from its source to
    /// its target.
    /// </summary>
    public void MarkLinks(bool areTwoWay)
    {
        if (areTwoWay == TwoWayLinks.AreTwoWay) return;
        batch.Flush(ids, edges);
        TwoWayLinks.SetFrom(edges.Count, areTwoWay);
        Costs?.MarkLinks(areTwoWay);
        LinkLabels.MarkLinks(areTwoWay);
        Circuits.MarkLinks(areTwoWay);
    }

    public void Warn(string code, string detail) => Warnings.Add(new Warning(code, detail));

    /// <summary>Returns the node's key.</summary>
    public int AddNode(ReadOnlySpan<byte> id)
    {
        Step();
        return Ids.Key(Checked(id));
    }

    /// <summary>Declares the nodes with these consecutive numbers.</summary>
    public void AddNodes(long first, long count)
    {
        limits.Admit(count, 0, 0, currentLine());
        if (Ids.Table.Count > 0) limits.Admit(count, 0, count * BytesPerName, currentLine());
        Ids.AddRange(first, count);
    }

    /// <summary>Declares the nodes from prefix + 1 to prefix + count.</summary>
    public void AddNodes(ReadOnlySpan<byte> prefix, long count)
    {
        limits.Admit(count, 0, 0, currentLine());
        limits.Admit(count, 0, count * (BytesPerName + prefix.Length), currentLine());
        Span<byte> scratch = stackalloc byte[2 * NodeNames.ScratchBytes];
        for (var number = 1; number <= count; number++) AddNode(Prefixed(prefix, number, scratch));
    }

    /// <summary>Declares the nodes of a bipartite file that numbers each side from 1.</summary>
    public void AddSides(long left, long right)
    {
        limits.Admit(Math.Max(left, right), 0, 0, currentLine());
        limits.Admit(left + right, 0, (left + right) * BytesPerName, currentLine());
        AddNodes("L"u8, left);
        AddNodes("R"u8, right);
    }

    public static ReadOnlySpan<byte> Prefixed(ReadOnlySpan<byte> prefix, long number, Span<byte> scratch)
    {
        prefix.CopyTo(scratch);
        return scratch[..(prefix.Length + PlainNumber.Spell(number, scratch[prefix.Length..]).Length)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddEdge(long source, long target) => Link(ids.Key(source), ids.Key(target));

    public void AddEdge(ReadOnlySpan<byte> source, ReadOnlySpan<byte> target)
    {
        if (PlainNumber.TryParse(source, out var from) && PlainNumber.TryParse(target, out var to)
            && ids.IsSmall(Math.Max(from, to)))
        {
            AddEdge(from, to);
            return;
        }
        batch.Add(Checked(source), ids);
        batch.Add(Checked(target), ids);
        if (batch.IsFull) batch.Flush(ids, edges);
        Step();
    }

    /// <summary>Joins two nodes by their keys.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Link(int sourceKey, int targetKey)
    {
        edges.Add(sourceKey, targetKey);
        Step();
    }

    /// <param name="cost">Null if it is left out. It is ignored unless the user asked for costs.</param>
    public void Link(int sourceKey, int targetKey, double? cost)
    {
        Costs?.Add(sourceKey, targetKey, cost);
        Link(sourceKey, targetKey);
    }

    /// <param name="cost">As the file spells it, and empty if it is left out.</param>
    public void Link(int sourceKey, int targetKey, ReadOnlySpan<byte> cost)
    {
        Costs?.Add(sourceKey, targetKey, cost);
        Link(sourceKey, targetKey);
    }

    /// <summary>Adds the link whether or not <paramref name="values"/> say that it is in service.</summary>
    public void Link(int sourceKey, int targetKey, LinkValues values)
    {
        Link(sourceKey, targetKey, values.Cost);
        NameLink(sourceKey, targetKey, values.Name);
        Circuits.Add(sourceKey, targetKey, values.Circuits);
    }

    /// <summary>Gives a name to one circuit of a link that was added. An empty name is none.</summary>
    public void NameLink(int sourceKey, int targetKey, ReadOnlySpan<byte> name) =>
        LinkLabels.Add(sourceKey, targetKey, name);

    /// <summary>Counts a link that the file marks as out of service, in place of adding it.</summary>
    public void LeaveOut(int sourceKey, int targetKey, ReadOnlySpan<byte> name)
    {
        string Quoted(int key) => Faults.Quote(Ids.Spell(key, stackalloc byte[NodeNames.ScratchBytes]));
        linksLeftOut++;
        firstLeftOut ??= name.IsEmpty ? $"the one from {Quoted(sourceKey)} to {Quoted(targetKey)}" : Faults.Quote(name);
    }

    /// <summary>Null unless <see cref="LeaveOut"/> was called.</summary>
    public Warning? OutOfServiceWarning() => firstLeftOut is null ? null : OutOfService(linksLeftOut, firstLeftOut);

    public static Warning OutOfService(long count, string example) => new(
        "out_of_service",
        $"Left out {count} of the links because the file marks them as out of service, such as {example}.");

    public void AddEdge(ReadOnlySpan<byte> source, ReadOnlySpan<byte> target, ReadOnlySpan<byte> cost)
    {
        if (Costs is null) AddEdge(source, target);
        else Link(AddNode(source), AddNode(target), cost);
    }

    /// <summary>Gives every node a new id, which ends the old keys. Nodes that get the same id become one.</summary>
    public void Rename(Func<int, ReadOnlySpan<byte>> idOfKey)
    {
        var renamed = new NodeIds(fileBytes);
        var newKeys = LargeArray.Uninitialized<int>(Ids.KeyLimit);
        foreach (var key in ids.Keys()) newKeys[key] = renamed.Key(idOfKey(key));
        Renumber(newKeys);
        ids = renamed;
    }

    /// <summary>Makes the graph, and turns <paramref name="keys"/> into its nodes. A key of −1 stays.</summary>
    /// <param name="keepsRows">Whether to return the links as they were added, which then stay in memory.</param>
    public (BuiltGraph Built, NodeNames Names, List<Memory<int>>? Rows) Build(
        int[] keys, bool keepsRows, CancellationToken cancellation)
    {
        var nodeCount = Ids.Count;
        var rowBytes = keepsRows ? 2L * sizeof(int) * edges.Count : 0;
        limits.Admit(nodeCount, edges.Count, OtherBytes + rowBytes + (KeepsDirection ? ArcBytes(nodeCount) : 0));
        var (names, nodeOfKey) = ids.Finish();
        ids = new NodeIds(0);
        if (nodeOfKey is not null)
        {
            Renumber(nodeOfKey);
            foreach (ref var key in keys.AsSpan()) key = key < 0 ? key : nodeOfKey[key];
        }
        var rows = edges.Chunks().ToList();
        var built = edges.Build(names.Count, cancellation);
        GivesEachLinkBothWays = MirroredRows.AreAll(rows, built);
        return (built, names, keepsRows ? rows : null);
    }

    // Each arc is listed by its two ends and sorted into a third array, which its cost and circuits then join.
    private long ArcBytes(long nodeCount) =>
        (8 * nodeCount) + ((Costs is null ? 16 : 24) * (edges.Count + TwoWayLinks.CountAmong(edges.Count)));

    private void Renumber(int[] map)
    {
        edges.Renumber(map);
        Costs?.Renumber(map);
        Places.Renumber(map);
        Demands.Renumber(map);
        LinkLabels.Renumber(map);
        Circuits.Renumber(map);
    }

    private ReadOnlySpan<byte> Checked(ReadOnlySpan<byte> id) =>
        id.Length is > 0 and <= ReadLimits.NameBytes ? id : throw BadId(id, currentLine());

    public static InputException BadId(ReadOnlySpan<byte> id, long? line) => id.IsEmpty
        ? Faults.At("missing_id", "A node's id is empty or missing.", line)
        : new InputTooLargeException(
            "name_too_long",
            $"The id {Faults.Quote(id)} is longer than the limit of {ReadLimits.NameBytes:N0} bytes.",
            line);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Step()
    {
        if (--stepsToCheck > 0) return;
        stepsToCheck = StepsBetweenChecks;
        limits.Admit(ids.Count, edges.Count, OtherBytes);
    }
}
