using NetAttack.Core.Networks;
using NetAttack.Formats.Families.Infrastructure;
using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

public sealed class MatpowerTests
{
    private const string Buses = "mpc.bus = [1 3 0; 2 1 40; 3 1 -5];\n";
    private const string Line = " 0 0 0 0 0 0 0 0 ";
    private const string Case = Buses + "mpc.branch = [1 2];\n";

    [Theory]
    [InlineData(Buses + $"mpc.branch = [2 3{Line}0; 1 2{Line}1; 2 1{Line}-1];", "1~2×2[2,3]", "out_of_service")]
    [InlineData(Buses + $"mpc.branch = [1 2{Line}false; 2 3{Line}true];", "2~3[2]", "out_of_service")]
    [InlineData(
        $"function [bus, branch] = old\nbranch = [1 2{Line}1; 2 3{Line}1];\nbus = [1 3; 2 1; 3 4];",
        "1~2[1]",
        "out_of_service")]
    [InlineData(
        Buses + "%{\nmpc.branch = [1 3];\n%}\nmpc.branch = [1, 2.0];\nmpc.dcline = [2 3 1];",
        "1~2[1] 2~3[dcline 1]",
        "")]
    [InlineData(Buses + "mpc.branch = [1 2 0.5 / 50 1 - 1 -2 (1 + 2) 0 0 0 0 1 0];", "1~2[1]", "")]
    [InlineData("mpc.version = '2; 5% [';mpc.bus=[1 3; 2 1], mpc.branch = [1 2]", "1~2[1]", "")]
    public void Branches_are_named_by_their_rows(string file, string circuits, string warnings)
    {
        var upload = Read(file);

        Assert.Equal((circuits, warnings), (upload.Circuits(), upload.WarningCodes()));
    }

    [Theory]
    [InlineData("mpc.branch(1, BR_STATUS) = 0;", true)]
    [InlineData("k = 2; mpc.branch(k, 11) = 0;", true)]
    [InlineData("for k = 1:2 mpc.branch(k, 11) = 0; end", true)]
    [InlineData("for j=1:2 for k=1:2 mpc.branch(k, 11)=0; end; end", true)]
    [InlineData("if (x == 1) mpc.branch(1, :) = []; end", true)]
    [InlineData("mpc.branch(mpc.branch(:, 1) == 2, 11) = 0;", true)]
    [InlineData("mpc.branch = [mpc.branch; 1 3];", true)]
    [InlineData("mpc.bus(3, 2) = 4;", true)]
    [InlineData("mpc.bus(2, PD) = 7;", true)]
    [InlineData("mpc.bus(:, PD) = mpc.bus(:, PD) + 1;", true)]
    [InlineData("for k = 1:2, mpc.bus(:, PD) = mpc.bus(:, PD) * 2; end", true)]
    [InlineData("mpc.gen(:, PMAX) *= 2;", true)]
    [InlineData("mpc = scale_load(2, mpc);", true)]
    [InlineData("mpc.branch(:, [BR_R BR_X]) = 0;", false)]
    [InlineData("mpc.branch(:, [3, 4]) = 0; mpc.gen(1, VG) = 1; mpc.bus(:, QD) = 0;", false)]
    [InlineData("bus = 3; x = mpc.branch(1, 11) == 0; disp('mpc.bus(1, 2) = 4') % mpc.bus(1, 2) = 4", false)]
    public void Code_that_changes_what_is_read_is_pointed_out(string code, bool warns)
    {
        var upload = Read(Case + code);

        Assert.Equal(("2-40 3+5", warns ? "code_ignored" : ""), (upload.Amounts(), upload.WarningCodes()));
    }

    [Fact]
    public void Supply_is_the_most_that_the_generators_in_service_give()
    {
        const string Unit = " 0 0 Inf -Inf 1 100 ";

        var upload = Read(Case + $"mpc.gen = [1{Unit}1 30; 1{Unit}1 50/4; 2{Unit}0 99; 3{Unit}1 Inf];");

        Assert.Equal("1+42.5 2-40 3+∞", upload.Amounts());
        Assert.Equal(("MW", Commodity.Power), (upload.Network!.DemandUnit, upload.Network.Commodity));
        Assert.Equal("demand_ignored", Read(Case + $"mpc.gen = [9{Unit}1 30];").WarningCodes());
    }

    [Fact]
    public void Code_that_scales_every_load_is_applied()
    {
        var upload = Read(Case + "mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) / 1e1;\n"
            + "pf = 0.5;\nmpc.bus(:, PD) = mpc.bus(:, PD) * pf;");

        Assert.Equal(("2-2 3+0.25", ""), (upload.Amounts(), upload.WarningCodes()));
    }

    [Theory]
    [InlineData("1 + 2 * 3", 7.0)]
    [InlineData("-2^2", -4.0)]
    [InlineData("12 / sqrt(9) / 2e-1", 20.0)]
    [InlineData("x^0", null)]
    [InlineData("(1", null)]
    [InlineData("NaN", null)]
    public void Arithmetic_is_worked_out(string cell, double? value) => Assert.Equal(value, MatlabCells.Value(cell));

    [Theory]
    [InlineData(Buses, "file_cut_short", 1)]
    [InlineData(Buses + "mpc.branch = [\n1 2;", "file_cut_short", 3)]
    [InlineData(Buses + "mpc.branch = [\n1 x];", "malformed_file", 3)]
    [InlineData(Buses + $"mpc.branch = [1 2{Line}on];", "malformed_file", 2)]
    [InlineData(Buses + $"mpc.branch = [1 2{Line}1\n2 3 0];", "size_mismatch", 3)]
    public void A_case_that_contradicts_itself_is_refused_with_the_line(string file, string code, long line) =>
        Assert.Equal((code, line), (Refusal(file).Code, Refusal(file).Line));
}
