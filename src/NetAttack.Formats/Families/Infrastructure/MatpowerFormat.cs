using System.Text;
using System.Text.RegularExpressions;
using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Files;

namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>
/// A MATPOWER case, version 1 or 2. Buses are the nodes, and branches and DC lines the links. A bus's demand is its
/// Pd, and its supply is the Pmax of its generators in service.
/// </summary>
internal sealed partial class MatpowerFormat : IGraphFormat
{
    private const int IsolatedBus = 4;

    public string Name => "matpower";

    public bool Recognises(GraphFile file) =>
        (file.Text.Opening.Contains("mpc.bus", StringComparison.Ordinal) && BusMatrix().IsMatch(file.Text.Opening))
        || (file.Text.Opening is ['f' or 'm', ..] && Opening().IsMatch(file.Text.Opening));

    public NetworkDraft Read(GraphFile file) => new CaseReader(file).Read();

    [GeneratedRegex(@"\A(function\s+(\w+|\[[\w\s,]*\])\s*=\s*\w+|mpc\.\w+\s*=)")]
    private static partial Regex Opening();

    [GeneratedRegex(@"mpc\.bus *= *\[")]
    private static partial Regex BusMatrix();

    private sealed class CaseReader
    {
        private readonly GraphFile file;
        private readonly NetworkDraft draft;
        private readonly DeclaredNodes buses;
        private readonly KeySet isolated = new();
        private readonly List<(int Bus, double Load)> loads = [];
        private readonly HashSet<string> tablesRead = [];
        private MatlabScript script;

        public CaseReader(GraphFile file)
        {
            this.file = file;
            script = new MatlabScript(file.Text);
            draft = file.NewDraft(() => script.Line);
            draft.KeepsParallelLinks = true;
            draft.Demands.Unit = "MW";
            draft.Demands.Commodity = Commodity.Power;
            buses = new DeclaredNodes(draft);
        }

        public NetworkDraft Read()
        {
            var prefix = ReadBuses();

            // A second pass, since the other tables may come before the buses.
            script = new MatlabScript(file.Text);
            var edits = new MatpowerEdits(script);
            foreach (var assignment in script.Assignments())
            {
                var isInCase = assignment.Target.StartsWith(prefix, StringComparison.Ordinal);
                var table = isInCase ? assignment.Target[prefix.Length..] : "";
                var isTable = table is "bus" or "gen" or "branch" or "dcline";
                if (table == "line3p" && assignment.Value is null && script.Rows().Any()) throw ThreePhase();
                if (isTable && assignment.Value is null) ReadTable(table, edits, assignment);
                else if (isTable) edits.NoteChange(table, assignment, draft.CostChoice.IsWanted);
                else if (assignment.Target + "." == prefix && tablesRead.Count > 0) edits.Ignore(assignment);
                else edits.NoteVariable(assignment);
            }
            if (!tablesRead.Contains("branch")) throw Faults.CutShort("There is no matrix of branches.", script.Line);
            foreach (var (bus, load) in loads) draft.Demands.Add(bus, load * edits.LoadFactor);
            edits.Warn(draft);
            buses.Finish();
            return draft;
        }

        private static InputException ThreePhase() => Faults.Unsupported(
            "a three-phase MATPOWER case", "Save the two buses of each line and transformer as CSV.");

        private static double? Value(string[] row, int column) =>
            column < row.Length ? MatlabCells.Value(row[column]) : null;

        /// <summary>Returns what the tables' names start with: "mpc." in version 2, and nothing in version 1.</summary>
        private string ReadBuses()
        {
            string? prefix = null;
            foreach (var (target, _, value) in script.Assignments())
            {
                if (value is not null || target.Split('.') is not (["bus"] or [_, "bus"])) continue;
                if (prefix is not null)
                {
                    throw Faults.SeveralGraphs("A second matrix of buses starts here.", script.Line);
                }
                prefix = target[..^"bus".Length];
                foreach (var row in script.Rows()) ReadBus(row);
            }
            return prefix ?? throw Faults.Unsupported(
                "MATLAB code without a matrix of buses", "Send what savecase('case.m', mpc) writes.");
        }

        private void ReadBus(string[] row)
        {
            var bus = buses.Add(BusId(row, 0));
            if (Value(row, MatpowerColumns.BusType) == IsolatedBus) isolated.Add(bus);
            if (row.Length <= MatpowerColumns.Load) return;
            if (Value(row, MatpowerColumns.Load) is { } load)
            {
                loads.Add((bus, load));
            }
            else
            {
                draft.Demands.Reject(
                    bus, $"has the load {Faults.Quote(row[MatpowerColumns.Load])}, which is not a number");
            }
        }

        private void ReadTable(string table, MatpowerEdits edits, MatlabAssignment assignment)
        {
            if (tablesRead.Add(table))
            {
                if (table == "gen") ReadGenerators();
                else if (table != "bus") ReadLinks(areBranches: table == "branch");
            }
            else if (table == "branch")
            {
                throw Faults.SeveralGraphs("A second matrix of branches starts here.", script.Line);
            }
            else
            {
                edits.Ignore(assignment);
            }
        }

        private void ReadGenerators()
        {
            foreach (var row in script.Rows().Where(row => row.Length > MatpowerColumns.MostOutput))
            {
                var bus = Value(row, 0) is { } number ? Encoding.UTF8.GetBytes($"{number}") : [];
                var status = Value(row, MatpowerColumns.GeneratorStatus);
                var output = Value(row, MatpowerColumns.MostOutput);
                if (!draft.Ids.Contains(bus) || status is null || output is null)
                    draft.Demands.Reject(-1, $"the generator on line {script.Line} has no valid bus, status and Pmax");
                else if (status > 0) draft.Demands.Add(draft.AddNode(bus), demand: 0, supply: output.Value);
            }
        }

        private void ReadLinks(bool areBranches)
        {
            var statusColumn = areBranches ? MatpowerColumns.BranchStatus : MatpowerColumns.DcLineStatus;
            var width = 0;
            var costColumn = -1;
            var number = 0L;
            var unlimited = 0L;
            foreach (var row in script.Rows())
            {
                number++;
                if (number == 1) width = row.Length;
                if (number == 1 && areBranches) costColumn = FindCostColumn(width);
                if (row.Length <= statusColumn && width > statusColumn)
                {
                    throw Faults.SizeMismatch(
                        $"The row has {row.Length} values, and the first has {width}.", script.Line);
                }
                var from = draft.AddNode(BusId(row, 0));
                var to = draft.AddNode(BusId(row, 1));
                if (Status(row, statusColumn) == 0 || isolated.Contains(from) || isolated.Contains(to))
                {
                    draft.LeaveOut(from, to, name: default);
                    continue;
                }
                var cost = Value(row, costColumn < 0 ? row.Length : costColumn);
                if (cost is not null || costColumn < 0) draft.Link(from, to, cost);
                else draft.Link(from, to, Encoding.UTF8.GetBytes(row.ElementAtOrDefault(costColumn) ?? ""));
                draft.NameLink(from, to, Encoding.UTF8.GetBytes(areBranches ? $"{number}" : $"dcline {number}"));
                if (costColumn is >= MatpowerColumns.RateA and <= MatpowerColumns.RateC && cost == 0) unlimited++;
            }
            if (unlimited == 0) return;
            draft.Warn(
                "zero_weights",
                $"The rating is 0 on {unlimited} of the branches. MATPOWER means no limit by that, "
                + "but here they cost nothing to cut.");
        }

        private int FindCostColumn(int width)
        {
            var headings = MatpowerColumns.BranchHeadings.Concat(Enumerable.Repeat("", width)).Take(width);
            var column = draft.CostChoice.Offer([.. headings]);
            return column >= 0 ? column : draft.CostChoice.Offer([.. MatpowerColumns.Branch.Take(width)]);
        }

        private double Status(string[] row, int column) => column >= row.Length
            ? 1
            : Value(row, column)
                ?? throw Faults.Malformed(
                    $"Expected a status of 0 or 1, not {Faults.Quote(row[column])}.", script.Line);

        private byte[] BusId(string[] row, int column) =>
            Value(row, column) is { } number and >= 0 and < 1e15 && double.IsInteger(number)
                ? Encoding.UTF8.GetBytes($"{(long)number}")
                : throw Faults.Malformed(
                    $"Expected a bus number, not {Faults.Quote(row.ElementAtOrDefault(column) ?? "")}.", script.Line);
    }
}
