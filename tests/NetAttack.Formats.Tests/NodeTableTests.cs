using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

public sealed class NodeTableTests
{
    private const string Graph = "from,to\na,b\nb,New York\n";

    [Theory]
    [InlineData("id,cost\na,2.5\nb,0\n", 2.5, 0, "")]
    [InlineData("Costs for 2025\n\nCost (EUR)\tNode ID\n€ 2.5\ta\n1e3\tb\n", 2.5, 1000, "")]
    [InlineData("id;cost\na;0,5\nb;1.234\n", 0.5, 1234, "")]
    [InlineData("id;cost\na;1 234,5\nb;\n", 1234.5, 1, "")]
    [InlineData("id,cost\na,\"1,234\"\nb,0.5\n", 1234, 0.5, "")]
    [InlineData("id;cost\na;1,234\nb;NA\n", 1.234, 1, "number_guessed")]
    [InlineData(",cost\na,2\nb,3\n", 2, 3, "")]
    [InlineData("\"id\" \"cost\"\n\"1\" \"a\" 2\n\"2\" \"b\" 3\n", 2, 3, "")]
    [InlineData("a 2\nb 3\n", 2, 3, "header_guessed")]
    [InlineData("""[{"id": "a", "cost": 2}]""", 2, 1, "")]
    public void Costs_are_read_as_spreadsheets_write_them(string table, double a, double b, string warning)
    {
        var upload = Read(Graph, nodes: table);

        Assert.Equal([a, b, 1], upload.Network!.Costs!);
        Assert.Equal($"{warning} missing_costs".Trim(), upload.WarningCodes());
    }

    [Fact]
    public void Listed_nodes_are_protected_or_added_as_isolated()
    {
        var upload = Read(Graph, "nodeCount=5", "protected,id\nWAHR,New York\n,a\nno,#z\n");

        Assert.Equal(("#z New York~b a~b isolated-1", "nodes_added"), (upload.Drawing(), upload.WarningCodes()));
        Assert.Equal([2], upload.Network!.Protected);
        Assert.Null(upload.Network.Costs);
    }

    [Fact]
    public void Ids_are_those_that_the_service_reports()
    {
        Assert.Equal([1, 7], Read("*Vertices 2\n1 x\n2 y\n*Edges\n1 2\n", nodes: "id,cost\ny,7\n").Network!.Costs!);
        Assert.Equal([1, 7], Read("5.0 9.0\n", nodes: "id,cost\n9.0,7\n").Network!.Costs!);
    }

    [Fact]
    public void One_workbook_can_be_both_the_graph_and_its_table()
    {
        var workbook = Packs.Workbook(
            ("Nodes", [["Id", "Cost"], [1, 0.5], [2, 4]]), ("Edges", [["Source", "Target", "Cost"], [1, 2, 9]]));

        Assert.Equal([0.5, 4], Read(workbook, nodes: workbook).Network!.Costs!);
    }

    [Theory]
    [InlineData("id,cost\na,1\nb,-1\n", "invalid_cost", "\"b\"")]
    [InlineData("id,cost\na,1\nb,inf\n", "invalid_cost", "\"b\"")]
    [InlineData("id,cost\na,1\nb,NaN\n", "invalid_cost", "\"b\"")]
    [InlineData("id,cost\na,1e308\nb,1e308\n", "invalid_cost", "\"b\"")]
    [InlineData("id,cost\na,1\nb,0,5\n", "uneven_rows", "Quote")]
    [InlineData("id,cost\na,1\na,2\n", "invalid_nodes", "\"a\"")]
    [InlineData("id,cost\na,1\n,2\n", "missing_id", "id")]
    [InlineData("id,protected\na,1\nb,perhaps\n", "invalid_nodes", "\"b\"")]
    public void A_bad_row_is_refused_with_its_line(string table, string code, string words)
    {
        var error = Refusal(Graph, nodes: table);

        Assert.Equal((code, 3L), (error.Code, error.Line));
        Assert.StartsWith("In the nodes table", error.Message);
        Assert.Contains(words, error.Message);
    }
}
