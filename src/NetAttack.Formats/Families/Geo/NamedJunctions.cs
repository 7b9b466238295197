namespace NetAttack.Formats.Families.Geo;

/// <summary>
/// Where the nodes lie that lines name as their ends, and whether the map bears the names out. It does not where they
/// are house numbers or dates: lines with the same one then seldom meet, and lines that meet seldom share one.
/// </summary>
internal sealed class NamedJunctions
{
    /// <summary>
    /// Lines to one station may stop at its fence. A gap of this share of their length still counts as meeting.
    /// </summary>
    private const double Nearness = 0.25;
    private const double LeastAgreement = 0.9;

    private readonly List<MapLine> drawn;
    private readonly Dictionary<string, Place> places = [];
    private readonly bool allAreNamed;
    private long repeats;
    private long meetings;

    public NamedJunctions(List<MapLine> lines)
    {
        allAreNamed = lines.TrueForAll(line => line.From != "" && line.To != "");
        drawn = lines.FindAll(line => line.Parts.Count > 0);
        foreach (var line in drawn)
        {
            Visit(line.From, line.First, line.Last);
            if (line.To != line.From) Visit(line.To, line.Last, line.First);
        }

        // A line may be drawn backwards, which shows where only one of its ends meets another.
        foreach (var line in drawn)
        {
            TurnAway(line.From, line.To);
            TurnAway(line.To, line.From);
        }
    }

    /// <summary>Whether any name is on two lines, so that the map can judge the names.</summary>
    public bool CanBeJudged => repeats > 0;

    public bool FitTheMap => allAreNamed && meetings >= LeastAgreement * repeats;

    /// <summary>The ends that lie far from the first end with the same name.</summary>
    public long EndsApart => repeats - meetings;

    public Point? PlaceOf(string id) => places.TryGetValue(id, out var place) ? place.Own : null;

    /// <summary>
    /// Whether the names are right and the drawing is rough: lines that touch share a name, and the ends that lie
    /// apart mostly touch nothing. Where those meet other lines, as when sheets of a map each number their nodes
    /// from 1, the drawing is right.
    /// </summary>
    public bool ExplainLooseEnds(bool needsTouchingLines)
    {
        if (!allAreNamed) return false;
        var ends = drawn.SelectMany(line =>
            new[] { (Line: line, At: line.First, Id: line.From), (Line: line, At: line.Last, Id: line.To) });
        var touching = 0L;
        var agreeing = 0L;
        var loose = 0L;
        foreach (var meeting in ends.GroupBy(end => end.At))
        {
            var (first, _, id) = meeting.First();
            if (meeting.Count() == 1 && places[id].IsRepeated) loose++;
            touching += meeting.Count() - 1;
            agreeing += meeting.Skip(1).Count(end => ShareName(first, end.Line));
        }
        return agreeing >= LeastAgreement * touching && (touching > 0 || !needsTouchingLines) && 2 * loose >= EndsApart;
    }

    private static bool ShareName(MapLine one, MapLine other) =>
        one.From == other.From || one.From == other.To || one.To == other.From || one.To == other.To;

    private void Visit(string id, Point own, Point other)
    {
        if (places.TryAdd(id, new Place(own, other))) return;

        var known = places[id] with { IsRepeated = true };
        double Gap(Point point) => Math.Min(point.DistanceTo(own), point.DistanceTo(other));
        if (!known.IsSettled && Gap(known.Other) != Gap(known.Own))
            known = Gap(known.Other) < Gap(known.Own) ? known.Turned() : known with { IsSettled = true };
        places[id] = known;

        repeats++;
        var length = Math.Max(own.DistanceTo(other), known.Own.DistanceTo(known.Other));
        if (Gap(known.Own) <= Nearness * length) meetings++;
    }

    private void TurnAway(string id, string otherId)
    {
        if (places[id] is { IsSettled: false } lone && places[otherId] is { IsSettled: true, Own: var taken }
            && lone.Own.DistanceTo(taken) < lone.Other.DistanceTo(taken))
        {
            places[id] = lone.Turned();
        }
    }

    /// <summary>The two ends of the first line with a name. Once settled, the name is at Own.</summary>
    private readonly record struct Place(Point Own, Point Other, bool IsSettled = false, bool IsRepeated = false)
    {
        public Place Turned() => this with { Own = Other, Other = Own, IsSettled = true };
    }
}
