using NetAttack.Core.Networks;
using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

/// <summary>Demand and supply from a table of nodes, a request and nodes' attributes.</summary>
public sealed class DemandTests
{
    private const string Path = "from,to\na,b\nb,c\n";

    [Theory]
    [InlineData("id,demand,supply\na,,true\nb,2.5,1\nc,NA,no\n", "a+∞ b-2.5+1", "")]
    [InlineData("id;Demand;Supply\na;0,5;\nb;1.234;WAHR\n", "a-0.5 b-1234+∞", "")]
    [InlineData("id;demand\na;1,234\n", "a-1.234", "number_guessed")]
    [InlineData("Loads in 2025\n\nbus,demand\na,4\n", "a-4", "")]
    [InlineData("id,demand\na,4\na,4\n", "a-4", "")]
    [InlineData("id,demand\na,4\nb,1\nTotal,5\n", "a-4 b-1", "nodes_added")]
    [InlineData("""[{"id": "a", "supply": true}, {"id": "b", "demand": 1.234}, "c"]""", "a+∞ b-1.234", "")]
    [InlineData("id,demand_zone,supply voltage\na,3,110\n", "", "fields_ignored")]
    [InlineData("a,1\nsupply,2\nb,3\nc,4\n", "", "nodes_added header_guessed")]
    public void A_table_of_nodes_gives_them(string table, string amounts, string warnings)
    {
        var upload = Read(Path, nodes: table);

        Assert.Equal((amounts, warnings), (upload.Amounts(), upload.WarningCodes()));
    }

    [Theory]
    [InlineData("id,cost,demand,supply\na,1,,true\nb,2,high,\n", "\"b\" has the demand \"high\"")]
    [InlineData("id,cost,demand\na,1,3\nb,2,-1\n", "\"b\" has the demand \"-1\"")]
    [InlineData("id,cost,demand,supply\na,1,3,\nb,2,,gas\n", "\"b\" has the supply \"gas\"")]
    [InlineData("id,cost,demand\na,1,3\nb,2,inf\n", "\"inf\"")]
    [InlineData("id,cost,demand\nb,2,3\nb,2,4\n", "listed twice")]
    [InlineData("id,cost,demand\na,1,1e308\nb,2,1e308\n", "too large")]
    [InlineData("id;cost;demand\na;1;0,5\nb;2;1,234\nc;1;0.5\n", "\"1,234\"")]
    [InlineData("id,cost,demand_kw,supply_mw\nb,2,1,1\n", "\"kW\" and \"MW\"")]
    public void A_bad_value_drops_them_all_with_a_warning_and_the_rest_is_read(string table, string cause)
    {
        var upload = Read(Path, nodes: table);

        Assert.Equal("", upload.Amounts());
        Assert.Equal(2, upload.Network!.Costs![1]);
        Assert.Contains(cause, upload.Report!.Warnings.Single(warning => warning.Code == "demand_ignored").Detail);
    }

    [Theory]
    [InlineData("Demand (L/s)", "L/s", "Water")]
    [InlineData("demand_mw", "MW", "Power")]
    [InlineData("base demand [m3/h]", "m3/h", null)]
    [InlineData("demand", null, null)]
    public void The_name_of_the_column_gives_the_unit(string name, string? unit, string? commodity)
    {
        var network = Read(Path, nodes: $"id,{name}\na,1\n").Network!;

        Assert.Equal((unit, commodity), (network.DemandUnit, network.Commodity?.ToString()));
    }

    [Theory]
    [InlineData("""{"edges": [["a", "b"]], "nodes": [{"id": "a", "supply": 3}, {"id": "b", "demand": 2}]}""")]
    [InlineData("""{"nodes": [{"id": "a", "demand": -3}, {"id": "b", "demand": 2}], "links": [["a", "b"]]}""")]
    [InlineData("graph { a [supply=3]; b [demand=\"2,0\"]; a -- b }")]
    [InlineData("graph [ node [ id 0 label \"a\" supply 3 ] node [ id 1 label \"b\" demand 2 ] ]")]
    [InlineData("nodedef>name,demand DOUBLE,supply DOUBLE\na,,3\nb,2,\nedgedef>node1,node2\na,b\n")]
    [InlineData("""
        <graphml><key id="d0" for="node" attr.name="Demand"/><graph>
        <node id="a"><data key="d0">-3</data></node><node id="b"><data key="d0">2</data></node></graph></graphml>
        """)]
    public void Attributes_give_them(string file) => Assert.Equal("a+3 b-2", Read(file).Amounts());

    [Fact]
    public void A_table_replaces_only_the_values_that_it_lists()
    {
        var upload = Read("graph { a [supply=3]; b [demand=2]; c [demand=1]; a -- b -- c }", nodes: "id,demand\nb,7\n");

        Assert.Equal("a+3 b-7 c-1", upload.Amounts());
    }

    [Fact]
    public void A_sheet_of_nodes_gives_them_unasked()
    {
        var upload = Read(Packs.Workbook(
            ("Nodes", [["Id", "Demand (kW)", "Supply"], [2, 0.5, ""], [1, "", true], [9, 4, ""]]),
            ("Edges", [["Source", "Target"], [1, 2]])));

        Assert.Equal(("1+∞ 2-0.5", "node_table_unused"), (upload.Amounts(), upload.WarningCodes()));
        Assert.Equal(Commodity.Power, upload.Network!.Commodity);
    }
}
