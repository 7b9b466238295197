using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

public sealed class LinkCostTests
{
    [Theory]
    [InlineData("from,to,Repair\na,b,2.5\nc,b,1\nb,c,3\nc,c,9\n", "repair", 2.5, 4, "")]
    [InlineData("from;to;repair\na;b;1.234\nb;c;0,5\n", "repair", 1234, 0.5, "")]
    [InlineData("from;to;repair\na;b;1,234\nb;c;\n", "3", 1.234, 1, "number_guessed missing_costs")]
    [InlineData("from,to,repair\na,b,\"€ 1,234\"\nb,c,0.5\n", "repair", 1234, 0.5, "")]
    [InlineData("2.0 1.0 7\n3.0 2.0 0\n", "3", 7, 0, "")]
    [InlineData("a b {'weight': 2}\nb c {'k': 'x', 'weight': 0.5}\n", "weight", 2, 0.5, "")]
    [InlineData(
        """{"edges": [{"from": "a", "to": "b", "km": 4}, {"from": "b", "to": "c", "km": 5}]}""", "km", 4, 5, "")]
    [InlineData("% bip weighted\n1 1 4\n2 1 5\n", "3", 4, 5, "")]
    [InlineData("nodedef>name\na\nb\nc\nedgedef>node1,node2,km DOUBLE\na,b,4\nb,c,5\n", "km", 4, 5, "")]
    public void Costs_are_read_as_spreadsheets_write_them(
        string file, string column, double first, double second, string warnings)
    {
        var upload = Read(file, $"costColumn={column}");

        Assert.Equal([first, second], upload.Network!.LinkCosts!);
        Assert.Equal(warnings, upload.WarningCodes());
        Assert.NotNull(upload.Report!.Reading.CostColumn);
    }

    [Fact]
    public void Each_link_has_the_sum_of_its_rows_in_the_order_of_the_graph()
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, 900)
            .Select(cost => (From: $"n{random.Next(40)}", To: $"{random.Next(40)}", Cost: cost)).ToList();
        var file = "from,to,c\n" + string.Concat(rows.Select(row => $"{row.From},{row.To},{row.Cost}\n"));

        var network = Read(file, "costColumn=c").Network!;

        double CostOf(string[] ends) =>
            rows.Where(row => ends.Contains(row.From) && ends.Contains(row.To)).Sum(row => row.Cost);
        var expected =
            from node in Enumerable.Range(0, network.Graph.NodeCount)
            from other in network.Graph.Neighbours(node).ToArray()
            where other > node
            select CostOf([network.Names[node], network.Names[other]]);
        Assert.Equal(expected, network.LinkCosts!);
    }

    [Theory]
    [InlineData("b,c,-1", "invalid_cost")]
    [InlineData("b,c,NaN", "invalid_cost")]
    [InlineData("b,c,dear", "invalid_cost")]
    [InlineData("b,c,1e999", "invalid_cost")]
    [InlineData("b,c,1.234\nc,d,\"0,5\"", "invalid_cost")]
    [InlineData("b,c,0,5", "uneven_rows")]
    public void A_bad_cost_is_refused_with_its_line(string rows, string code)
    {
        var error = Refusal($"from,to,cost\na,b,0.5\n{rows}\n", "costColumn=cost");

        Assert.Equal((code, 3L), (error.Code, error.Line));
    }

    [Theory]
    [InlineData("from,to,km\na,b,1\n", "cost", "\"km\"")]
    [InlineData("from,to,km\na,b,1\n", "to", "an end")]
    [InlineData("a b\nb c\n", "3", "edgelist")]
    [InlineData("a: b c\nb: c\n", "cost", "adjlist")]
    public void A_column_that_gives_no_costs_is_refused(string file, string column, string words)
    {
        var error = Refusal(file, $"costColumn={column}");

        Assert.Equal("invalid_option", error.Code);
        Assert.Contains(words, error.Message);
    }

    [Fact]
    public void A_request_names_its_costs_among_its_own_options()
    {
        var upload = Read("""{"edges": [{"source": "a", "target": "b", "km": 4}], "nodes": [{"id": "a", "cost": 2}], """
            + """ "options": {"costColumn": "km"}}""");

        Assert.Equal([4], upload.Network!.LinkCosts!);
    }

    [Fact]
    public void Costs_that_were_not_asked_for_are_pointed_out()
    {
        var upload = Read("from,to,Repair cost\na,b,x\n");

        Assert.Null(upload.Network!.LinkCosts);
        Assert.Contains("costColumn=Repair cost", Assert.Single(upload.Report!.Warnings).Detail);
    }
}
