using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>
/// A PyPSA bus's demand is the mean set point of its loads. Its supply is the nominal power of its generators and
/// storage units, whatever the weather.
/// </summary>
internal sealed class PypsaDemands(NetworkDraft draft, ReadLimits limits)
{
    private readonly Dictionary<string, double> meanLoads = [];
    private long components;

    /// <summary>The buses must have been added.</summary>
    public void Read(GraphFile file, TableFolder folder)
    {
        folder.Read(file, "loads-p_set.csv", ReadTimeSeries);
        folder.Read(file, "loads.csv", ReadLoads);
        folder.Read(file, "generators.csv", ReadGenerators);
        folder.Read(file, "storage_units.csv", ReadGenerators);
    }

    /// <summary>0 for an empty cell, as in PyPSA, and NaN for one that is not a number.</summary>
    private static double Power(FolderTable table, int column) => table.Text(column) switch
    {
        "" => 0,
        "inf" => double.PositiveInfinity,
        _ => table.Number(column) ?? double.NaN,
    };

    // A row for each snapshot, and after the first column one for each load.
    private void ReadTimeSeries(FolderTable table)
    {
        var sums = new double[table.Header.Length];
        var counts = new long[table.Header.Length];
        while (table.Rows.Next())
        {
            for (var column = 1; column < Math.Min(sums.Length, table.Rows.Count); column++)
            {
                if (table[column].IsEmpty) continue;
                sums[column] += table.Number(column) ?? double.NaN;
                counts[column]++;
            }
        }
        for (var column = 1; column < sums.Length; column++)
        {
            if (counts[column] > 0) meanLoads[table.Header[column]] = sums[column] / counts[column];
        }
    }

    private void ReadLoads(FolderTable table)
    {
        var setPoint = table.Column("p_set");
        foreach (var bus in ActiveRows(table))
            draft.Demands.Add(bus, meanLoads.TryGetValue(table.Text(0), out var mean) ? mean : Power(table, setPoint));
    }

    private void ReadGenerators(FolderTable table)
    {
        var nominal = table.Column("p_nom");
        var optimised = table.Column("p_nom_opt");
        var control = table.Column("control");
        var carrier = table.Column("carrier");
        var extendable = table.Column("p_nom_extendable");
        foreach (var bus in ActiveRows(table))
        {
            // Models price unserved load by a generator that does not exist.
            if (ColumnNames.Normalise(table.Text(carrier)) is "load" or "loadshedding") continue;
            var power = Power(table, Power(table, optimised) > 0 ? optimised : nominal);

            // In a model for power flow, the slack generator stands for the grid outside and has no rating.
            var isGrid = power == 0 && table.Text(control) == "Slack" && !ServiceStatus.IsOn(table[extendable]);
            draft.Demands.Add(bus, demand: 0, supply: isGrid ? double.PositiveInfinity : power);
        }
    }

    /// <summary>Moves to each component that is active, and gives its bus.</summary>
    private IEnumerable<int> ActiveRows(FolderTable table)
    {
        var bus = table.Column("bus");
        var active = table.Column("active");
        while (table.Rows.Next())
        {
            components++;
            if (components % 4096 == 0) limits.AdmitMemory(draft.Demands.MemoryBytes, table.Rows.Line);
            if (ServiceStatus.IsOff(table[active])) continue;
            if (draft.Ids.Contains(table[bus])) yield return draft.AddNode(table[bus]);
            else draft.Demands.Reject(-1, $"the bus of {Faults.Quote(table[0])} is not in buses.csv");
        }
    }
}
