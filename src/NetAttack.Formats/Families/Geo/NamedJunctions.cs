namespace NetAttack.Formats.Families.Geo;

/// <summary>
/// Where the nodes lie that lines name as their ends, and whether the map bears the names out. It does not where they
/// are house numbers or dates: lines with the same one then seldom meet.
/// </summary>
internal sealed class NamedJunctions
{
    /// <summary>
    /// Lines to one station may stop at its fence. A gap of this share of their length still counts as meeting.
    /// </summary>
    private const double Nearness = 0.25;
    private const double LeastAgreement = 0.9;

    private readonly Dictionary<string, (Point Own, Point Other, bool IsSettled)> places = [];
    private readonly bool allAreNamed = true;
    private long repeats, meetings;

    public NamedJunctions(List<GeoLine> lines)
    {
        foreach (var line in lines)
        {
            allAreNamed &= line.From != "" && line.To != "";
            if (line.Parts.Length == 0) continue;
            Visit(line.From, line.Parts[0][0], line.Parts[^1][^1]);
            if (line.To != line.From) Visit(line.To, line.Parts[^1][^1], line.Parts[0][0]);
        }
        // A line may be drawn backwards, which shows where only one of its ends meets another.
        foreach (var line in lines.Where(line => line.Parts.Length > 0))
        {
            TurnAway(line.From, line.To);
            TurnAway(line.To, line.From);
        }
    }

    /// <summary>Whether any name is on two lines, so that the map can judge the names.</summary>
    public bool CanBeJudged => repeats > 0;

    public bool FitTheMap => allAreNamed && meetings >= LeastAgreement * repeats;

    public Point? PlaceOf(string id) => places.TryGetValue(id, out var place) ? place.Own : null;

    private void Visit(string id, Point own, Point other)
    {
        if (places.TryAdd(id, (own, other, false))) return;
        var known = places[id];
        double Gap(Point point) => Math.Min(point.DistanceTo(own), point.DistanceTo(other));
        if (!known.IsSettled && Gap(known.Other) != Gap(known.Own))
        {
            known = places[id] = Gap(known.Other) < Gap(known.Own)
                ? (known.Other, known.Own, true)
                : known with { IsSettled = true };
        }
        repeats++;
        if (Gap(known.Own) <= Nearness * Math.Max(own.DistanceTo(other), known.Own.DistanceTo(known.Other))) meetings++;
    }

    private void TurnAway(string id, string otherId)
    {
        if (places[id] is { IsSettled: false } lone && places[otherId] is { IsSettled: true, Own: var taken }
            && lone.Own.DistanceTo(taken) < lone.Other.DistanceTo(taken))
        {
            places[id] = (lone.Other, lone.Own, true);
        }
    }
}
