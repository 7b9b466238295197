using NetAttack.Core;
using NetAttack.Core.Graphs;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats;

/// <summary>Gives a built graph its links' costs, circuits, names and arcs, and reports their sources.</summary>
internal sealed class LinkAssembler
{
    /// <summary>
    /// Telling a double circuit from a two-way link takes a search for each row. Where only a warning depends on it,
    /// a larger file is spared that time.
    /// </summary>
    private const int MostRowsSearchedForWarning = 1 << 18;

    private readonly NetworkDraft draft;
    private readonly bool keepsParallel;
    private readonly long rowCount;

    /// <summary>Refuses an option costColumn or idColumn that found nothing.</summary>
    public LinkAssembler(NetworkDraft draft, ParallelLinks? parallel, string format)
    {
        this.draft = draft;
        rowCount = draft.LinkRows;
        if (parallel is null && (draft.KeepsParallelLinks || draft.Circuits.HasCounts)) parallel = ParallelLinks.Keep;
        keepsParallel = parallel == ParallelLinks.Keep;
        var usualIdColumn = draft.LinkLabels is { Any: true, Column: { } column } ? Faults.Printable(column) : null;
        var countsColumn = keepsParallel && draft.Circuits is { HasCounts: true, Column: { } counts } ? counts : null;
        draft.Reading = draft.Reading with
        {
            CostColumn = draft.CostChoice.Settle(format),
            IdColumn = draft.IdChoice.Settle(format) ?? usualIdColumn,
            Parallel = parallel is { } mode ? ApiJson.Name(mode) : null,
            CircuitsColumn = countsColumn is null ? null : Faults.Printable(countsColumn),
        };
        WarnOfUnusedCosts();
        WarnOfTwoWayLinks();
        if (draft.Circuits.Warning() is { } unused) draft.Warnings.Add(unused);
    }

    /// <summary>Whether <see cref="ApplyTo"/> needs the links as the file lists them.</summary>
    public bool NeedsRows => draft.KeepsDirection || CountsCircuits;

    /// <summary>See <see cref="ReadReport.ParallelLinksMerged"/>. Set by <see cref="ApplyTo"/>.</summary>
    public long Merged { get; private set; }

    private bool HasDirections => draft.KeepsDirection || draft.ListsBothWays;

    private bool CountsCircuits => keepsParallel || (HasDirections && rowCount <= MostRowsSearchedForWarning);

    public Network ApplyTo(Network network, BuiltGraph built, List<Memory<int>>? rows)
    {
        var linkCount = network.Graph.EdgeCount;
        var numbers = new Lazy<LinkNumbers>(() => new LinkNumbers(network.Graph));
        var repeats = built.DuplicateEdgesDropped + draft.Circuits.Further;
        var circuits = repeats > 0 && CountsCircuits
            ? draft.Circuits.Count(rows!, numbers.Value, linkCount, HasDirections)
            : null;

        // Each link explains at most one repeat as its other direction.
        var reverses = HasDirections || draft.GivesEachLinkBothWays ? linkCount : 0;
        var further = circuits?.Sum(count => count - 1L) ?? Math.Max(0, repeats - reverses);
        Merged = keepsParallel ? 0 : further;
        return network with
        {
            LinkCosts = draft.Costs?.Build(numbers.Value, linkCount, draft.Warnings),
            Circuits = keepsParallel && further > 0 ? circuits : null,
            LinkNames = draft.LinkLabels.Any ? draft.LinkLabels.Build(numbers.Value) : null,
            Arcs = draft.KeepsDirection ? ArcAssembler.Assemble(draft, network.Graph, rows!, keepsParallel) : null,
        };
    }

    private static bool SoundsLikeCost(string name) =>
        ColumnNames.Words(name).Any(word => word is "cost" or "costs" or "kosten");

    private void WarnOfTwoWayLinks()
    {
        if (draft.IsDirected || !draft.AsksForDirection || draft.TwoWayLinks.CountAmong(rowCount) == 0) return;
        draft.Warn(
            "two_way_links",
            "The file marks its links as undirected, so each was read as two opposite arcs. "
            + "If they have a direction, export the file as a directed graph or as a list of pairs.");
    }

    private void WarnOfUnusedCosts()
    {
        if (draft.CostChoice.IsWanted || draft.CostChoice.Offered.FirstOrDefault(SoundsLikeCost) is not { } unused)
            return;
        draft.Warn(
            "cost_column_unused",
            $"The links have {Faults.Quote(unused)}, which was not used, so each link costs 1. "
            + $"To use it, set costColumn={Faults.Printable(unused)}.");
    }
}
