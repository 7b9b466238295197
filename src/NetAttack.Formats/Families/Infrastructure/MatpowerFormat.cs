using System.Text;
using System.Text.RegularExpressions;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Files;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Infrastructure;

/// <summary>A MATPOWER case, version 1 or 2. Buses are the nodes, and branches and DC lines the links.</summary>
internal sealed partial class MatpowerFormat : IGraphFormat
{
    private const int BranchStatus = 10;
    private const int DcLineStatus = 2;
    private const int IsolatedBus = 4;
    private const int RateA = 5;
    private const int RateC = 7;

    // A branch's columns as case files head them, and as MATPOWER's constants name them.
    private static readonly string[] Headings =
        "fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax".Split(' ');
    private static readonly string[] Constants =
        "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS".Split(' ');

    public string Name => "matpower";

    public bool Recognises(GraphFile file) => file.Text.Opening.Contains("mpc.bus = [")
        || (file.Text.Opening is ['f' or 'm', ..] && Opening().IsMatch(file.Text.Opening));

    public NetworkDraft Read(GraphFile file)
    {
        var matrices = new MatlabMatrices(file.Text);
        var draft = file.NewDraft(() => matrices.Line);
        var nodes = new DeclaredNodes(draft);
        var switchedOff = new KeySet();
        var hasBuses = false;
        foreach (var _ in matrices.Assignments().Where(assignment => assignment is { Name: "bus", IsMatrix: true }))
        {
            if (hasBuses) throw Faults.SeveralGraphs("A second matrix of buses starts here.", matrices.Line);
            hasBuses = true;
            foreach (var row in matrices.Rows())
            {
                var bus = nodes.Add(Bus(row, 0, matrices.Line));
                if (Value(row, 1) == IsolatedBus) switchedOff.Add(bus);
            }
        }
        if (!hasBuses)
        {
            throw Faults.Unsupported(
                "MATLAB code without a matrix of buses", "Send what savecase('case.m', mpc) writes.");
        }

        // A second pass, since branches may come before their buses.
        matrices = new MatlabMatrices(file.Text);
        ReadLinks(matrices, draft, switchedOff);
        nodes.Finish();
        return draft;
    }

    private static void ReadLinks(MatlabMatrices matrices, NetworkDraft draft, KeySet switchedOff)
    {
        var leftOut = new Tally();
        var changes = new Tally();
        var hasBranches = false;
        foreach (var (name, index, isMatrix) in matrices.Assignments())
        {
            if (name == "line3p" && isMatrix && matrices.Rows().Any())
            {
                throw Faults.Unsupported(
                    "a three-phase MATPOWER case", "Save the two buses of each line and transformer as CSV.");
            }
            if (name is not ("branch" or "dcline")) continue;
            if (!isMatrix)
            {
                // Many cases only convert their impedances to other units.
                if (draft.CostChoice.IsWanted || !Impedances().IsMatch(index ?? ""))
                {
                    changes.Add(() => $"line {matrices.Line}");
                }
                continue;
            }
            if (name == "branch" && hasBranches)
            {
                throw Faults.SeveralGraphs("A second matrix of branches starts here.", matrices.Line);
            }
            hasBranches |= name == "branch";
            ReadRows(matrices, draft, name == "branch", switchedOff, leftOut);
        }
        if (!hasBranches) throw Faults.CutShort("There is no matrix of branches.", matrices.Line);
        leftOut.WarnOutOfService(draft);
        changes.Warn(draft, "code_ignored", (_, line) =>
            $"The code on {line} changes the branches, and was not run. To apply it, "
            + "load the case and save it with savecase.");
    }

    private static void ReadRows(
        MatlabMatrices matrices, NetworkDraft draft, bool areBranches, KeySet switchedOff, Tally leftOut)
    {
        var width = 0;
        var cost = -1;
        var unlimited = 0;
        foreach (var row in matrices.Rows())
        {
            if (width == 0)
            {
                width = row.Length;
                cost = areBranches ? CostColumn(draft, row.Length) : -1;
            }
            var status = areBranches ? BranchStatus : DcLineStatus;
            if (row.Length <= status && width > status)
            {
                throw Faults.SizeMismatch(
                    $"The row has {row.Length} values, and the first has {width}.", matrices.Line);
            }
            var from = draft.AddNode(Bus(row, 0, matrices.Line));
            var to = draft.AddNode(Bus(row, 1, matrices.Line));
            if (Value(row, status) <= 0 || switchedOff.Contains(from) || switchedOff.Contains(to))
            {
                leftOut.Add(() => $"the one from bus {row[0]} to bus {row[1]}");
                continue;
            }
            draft.Link(from, to, Encoding.UTF8.GetBytes(row.ElementAtOrDefault(cost) ?? ""));
            if (cost is >= RateA and <= RateC && Value(row, cost) == 0) unlimited++;
        }
        if (unlimited == 0) return;
        draft.Warn(
            "zero_weights",
            $"The rating is 0 on {unlimited} of the branches. MATPOWER means no limit by that, "
            + "but here they cost nothing to cut.");
    }

    private static int CostColumn(NetworkDraft draft, int width) =>
        draft.CostChoice.Offer([.. Headings.Concat(Enumerable.Repeat("", width)).Take(width)]) is var column and >= 0
            ? column : draft.CostChoice.Offer([.. Constants.Take(width)]);

    private static double? Value(string[] row, int column) =>
        column < row.Length ? Numerals.Value(Encoding.UTF8.GetBytes(row[column])) : null;

    private static byte[] Bus(string[] row, int column, long line) =>
        Value(row, column) is { } number and >= 0 and < 1e15 && double.IsInteger(number)
            ? Encoding.UTF8.GetBytes($"{(long)number}")
            : throw Faults.Malformed(
                $"Expected a bus number, not {Faults.Quote(row.ElementAtOrDefault(column) ?? "")}.", line);

    [GeneratedRegex(@"\A(function\s+(\w+|\[[\w\s,]*\])\s*=\s*\w+|mpc\.\w+\s*=)")]
    private static partial Regex Opening();

    [GeneratedRegex(@"\A[^,]*,([\s\[\],]|BR_[RXB]\b|RATE_[ABC]\b)+\z")]
    private static partial Regex Impedances();
}
