using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;

namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>
/// A junction's mean demand: each base demand times its pattern's mean and the demand multiplier. Reservoirs and
/// tanks are unlimited sources.
/// </summary>
internal sealed class EpanetDemands(NetworkDraft draft, EpanetPatterns patterns)
{
    private readonly KeySet sources = new();

    /// <summary>
    /// A junction's demand from its own row, and the sum of its rows under [DEMANDS], which replaces it.
    /// </summary>
    private readonly Dictionary<int, (double Own, double? Listed)> junctions = [];

    private byte[] defaultPattern = [(byte)'1'];
    private double multiplier = 1;
    private string? unit = FlowUnits.Of("GPM");

    public void AddSource(int key)
    {
        if (sources.Add(key)) draft.Demands.Add(key, demand: 0, supply: double.PositiveInfinity);
    }

    public void ReadOption(LineWords words)
    {
        if (words.Count < 2) return;
        if (words.StartsWith(0, "UNIT")) unit = FlowUnits.Of(words.Text(1));
        else if (words.StartsWith(0, "PATT")) defaultPattern = [.. words[1]];
        else if (words.StartsWith(0, "DEMAND") && words.StartsWith(1, "MULT")) ReadMultiplier(words, 2);
    }

    /// <summary>Reads any row that gives a demand. The nodes, patterns and options must be known.</summary>
    public void Read(InpRows rows)
    {
        var words = rows.Words;
        if (rows.IsUnder("[JUNCTIONS]") && words.Count > 2)
        {
            var key = draft.AddNode(words[0]);
            junctions[key] = (Demand(key, words, 2), junctions.GetValueOrDefault(key).Listed);
        }
        else if (rows.IsUnder("[DEMANDS]") && words.Count > 1 && draft.Ids.Contains(words[0]))
        {
            var key = draft.AddNode(words[0]);
            var (own, listed) = junctions.GetValueOrDefault(key);
            if (!sources.Contains(key)) junctions[key] = (own, (listed ?? 0) + Demand(key, words, 1));
        }
        else if (rows.IsUnder("[DEMANDS]") && words.StartsWith(0, "MULT"))
        {
            // Before version 2.3 the multiplier could stand here too.
            ReadMultiplier(words, 1);
        }
    }

    public void Finish()
    {
        foreach (var (key, (own, listed)) in junctions) draft.Demands.Add(key, (listed ?? own) * multiplier);
        draft.Demands.Unit = unit;
        draft.Demands.Commodity = Commodity.Water;
    }

    private void ReadMultiplier(LineWords words, int at)
    {
        if (words.Number(at) is { } factor and >= 0) multiplier = factor;
        else draft.Demands.Reject(-1, $"the demand multiplier on line {words.Line} is not a number of 0 or more");
    }

    /// <param name="at">Where the base demand stands. Its pattern may follow it.</param>
    private double Demand(int key, LineWords words, int at)
    {
        var baseDemand = words.Number(at);
        var pattern = words[at + 1];
        var mean = pattern.IsEmpty ? patterns.Mean(defaultPattern) ?? 1 : patterns.Mean(pattern);
        if (baseDemand is null)
        {
            draft.Demands.Reject(key, $"has the demand {Faults.Quote(words[at])}, which is not a number");
        }
        else if (baseDemand != 0 && mean is null or double.NaN)
        {
            var fault = mean is null ? "the file does not define" : "has a factor that is not a number";
            draft.Demands.Reject(
                key, $"follows the pattern {Faults.Quote(pattern.IsEmpty ? defaultPattern : pattern)}, which {fault}");
        }
        return baseDemand is null or 0 ? 0 : baseDemand.Value * (mean ?? 0);
    }
}
