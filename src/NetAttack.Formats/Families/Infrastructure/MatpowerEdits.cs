using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;

namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>
/// Follows the code that a MATPOWER case runs on its tables. Scaling all the loads, as the cases that list them in kW
/// do, is applied. Any other change to a column that is read gets a warning.
/// </summary>
internal sealed class MatpowerEdits(MatlabScript script)
{
    private const int MostVariables = 1024;

    private readonly Dictionary<string, double> variables = [];
    private readonly Tally ignored = new();

    /// <summary>What the code multiplies every load by.</summary>
    public double LoadFactor { get; private set; } = 1;

    /// <summary>Notes an assignment to anything but a table.</summary>
    public void NoteVariable(MatlabAssignment assignment)
    {
        var value = assignment is { Index: null, Value: { } code } ? MatlabCells.Value(code, variables) : null;
        variables.Remove(assignment.Target);
        if (value is { } number && variables.Count < MostVariables && assignment.Target.Length < 64)
            variables[assignment.Target] = number;
    }

    /// <summary>Notes code that assigns to a table or to a part of it.</summary>
    /// <param name="table">One of bus, gen, branch and dcline.</param>
    /// <param name="readsCosts">Whether any column of the branches may matter.</param>
    public void NoteChange(string table, MatlabAssignment assignment, bool readsCosts)
    {
        (string[] Constants, int[] Used) columns = table switch
        {
            "bus" => (MatpowerColumns.Bus, [0, MatpowerColumns.BusType, MatpowerColumns.Load]),
            "gen" => (MatpowerColumns.Generator, [0, MatpowerColumns.GeneratorStatus, MatpowerColumns.MostOutput]),
            "branch" => (MatpowerColumns.Branch, [0, 1, MatpowerColumns.BranchStatus]),
            _ => ([], [0, 1, MatpowerColumns.DcLineStatus]),
        };
        var changed = ChangedColumns(assignment, columns.Constants)?.Intersect(columns.Used).ToList();
        if (changed is [] && !(readsCosts && table == "branch")) return;
        if (table == "bus" && changed is [MatpowerColumns.Load] && ScaleOf(assignment) is { } factor)
        {
            LoadFactor *= factor;
        }
        else
        {
            Ignore(assignment);
        }
    }

    public void Ignore(MatlabAssignment assignment) =>
        ignored.Add(() => $"line {script.Line} changes {Faults.Printable(assignment.Target)}");

    public void Warn(NetworkDraft draft) => ignored.Warn(draft, "code_ignored", (_, example) =>
        $"The code on {example}, and was not run. To apply it, load the case and save it with savecase.");

    /// <summary>Null unless the index is "rows, columns" and gives each column by its number or its constant.</summary>
    private static List<int>? ChangedColumns(MatlabAssignment assignment, string[] constants)
    {
        var index = assignment.Index?.TrimEnd() ?? "";
        var comma = index.LastIndexOf(
            ',', index.EndsWith(']') ? Math.Max(0, index.LastIndexOf('[')) : index.Length - 1);
        if (comma < 0 || assignment.Value == "[]") return null;
        var columns = index[(comma + 1)..].Split([' ', ',', '[', ']'], StringSplitOptions.RemoveEmptyEntries)
            .Select(name => int.TryParse(name, out var number) ? number - 1 : Array.IndexOf(constants, name))
            .ToList();
        return columns.Count > 0 && columns.TrueForAll(column => column >= 0) ? columns : null;
    }

    /// <summary>The factor in <c>t(:, c) = t(:, c) * factor</c>, or null for any other code.</summary>
    private double? ScaleOf(MatlabAssignment assignment)
    {
        var part = $"{assignment.Target}({assignment.Index})".Replace(" ", "");
        var value = assignment.Value!.Replace(" ", "");
        if (script.SawControlFlow || !part.Contains("(:,") || !value.StartsWith(part, StringComparison.Ordinal))
            return null;

        // Only a scaling turns 0 into 0 and 2 into twice what it turns 1 into.
        double? Applied(int load) => MatlabCells.Value($"({load}){value[part.Length..]}", variables);
        return Applied(1) is { } factor && double.IsFinite(factor) && Applied(0) is 0 && Applied(2) == 2 * factor
            ? factor
            : null;
    }
}
