using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

/// <summary>Parallel links, links' names and links that are out of service.</summary>
public sealed class CircuitTests
{
    private const string Roads = "<NUMBER OF NODES> 3\n<END OF METADATA>\n1 2;\n2 1;\n2 3;\n";

    [Theory]
    [InlineData("a b\nb a\nb c\n", "", "a~b b~c", 1)]
    [InlineData("a b\nb c\nc c\nb a\nc b\n", "", "a~b b~c", 0)]
    [InlineData("a b\nb c\nb a\nc b\n", "parallel=keep", "a~b×2 b~c×2", 0)]
    [InlineData("a b\nb c\na b\nb c\n", "", "a~b b~c", 2)]
    [InlineData("a b\nb c\nc a\na b\nb c\nc a\n", "", "a~b a~c b~c", 3)]
    [InlineData("a b\nb a\nb c\nc c\n", "parallel=keep", "a~b×2 b~c", 0)]
    [InlineData("from,to,circuits\na,b,2\nb,c,\nb,a,1.0\n", "", "a~b×3 b~c", 0)]
    [InlineData("from,to,num_parallel\n1,2,1\n2,3,3\n", "", "1~2 2~3×3", 0)]
    [InlineData("from,to,circuits\na,b,3\n", "parallel=merge", "a~b", 2)]
    [InlineData("a b {'circuits': 2}\nb c {}\n", "", "a~b×2 b~c", 0)]
    [InlineData(Roads, "", "1~2 2~3", 0)]
    [InlineData(Roads + "2 3;\n", "", "1~2 2~3", 1)]
    [InlineData(Roads + "2 3;\n", "parallel=keep", "1~2 2~3×2", 0)]
    [InlineData(",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", "parallel=keep", "a~b b~c", 0)]
    [InlineData("a: b\nb: a c\nc: b\n", "", "a~b b~c", 0)]
    [InlineData("""{"edges": [[1, 2], [1, 2]], "options": {"parallel": "keep"}}""", "", "1~2×2", 0)]
    public void Circuits_are_counted_and_the_two_ways_of_one_link_are_not(
        string file, string options, string circuits, long merged)
    {
        var upload = Read(file, options);

        Assert.Equal((circuits, merged), (upload.Circuits(), upload.Report!.ParallelLinksMerged));
        Assert.Equal(circuits.Contains('×'), upload.Network!.Circuits is not null);
    }

    [Theory]
    [InlineData("0.5")]
    [InlineData("0")]
    [InlineData("north")]
    public void A_column_that_is_not_all_counts_is_pointed_out(string cell)
    {
        var upload = Read($"from,to,circuits\na,b,2\nb,c,{cell}\n");

        Assert.Equal(("a~b b~c", "circuits_unused"), (upload.Circuits(), upload.WarningCodes()));
    }

    [Fact]
    public void A_cost_covers_the_circuits_of_its_row_and_rows_add_up()
    {
        const string File = "from,to,circuits,length\na,b,2,10\nb,a,1,5\n";

        Assert.Equal("a~b=15", Read(File, "costColumn=length").PricedLinks());
        Assert.Equal("a~b=3", Read(File, "costColumn=circuits").PricedLinks());
    }

    [Theory]
    [InlineData("pipe_id,from,to\nP1,a,b\nP2,b,a\nP1,a,b\nNA,b,c\n", "", "a~b[P1,P2] b~c", "pipe_id")]
    [InlineData("id,name,from,to\n7,Ring main,a,b\n8,,b,c\n", "", "a~b[Ring main] b~c[8]", "name")]
    [InlineData("name,from,to,asset\nx,a,b,A-1\n", "idColumn=Asset", "a~b[A-1]", "asset")]
    [InlineData("1 2 70\n2 3 80\n", "idColumn=3", "1~2[70] 2~3[80]", "3")]
    [InlineData("Source,Target,Id\na,b,0\nb,c,1\n", "", "a~b b~c", null)]
    public void Links_keep_their_names(string file, string options, string circuits, string? column)
    {
        var upload = Read(file, options);

        Assert.Equal((circuits, column), (upload.Circuits(), upload.Report!.Reading.IdColumn));
    }

    [Theory]
    [InlineData("idColumn=tag", "\"from\", \"to\"")]
    [InlineData("idColumn=from", "an end")]
    [InlineData("parallel=yes", "merge or keep")]
    public void A_bad_option_is_refused(string options, string words)
    {
        var error = Refusal("from,to\na,b\n", options);

        Assert.Equal("invalid_option", error.Code);
        Assert.Contains(words, error.Message);
    }

    [Theory]
    [InlineData("from,to,in_service\na,b,True\nb,c,False\n", "a~b c", "out_of_service")]
    [InlineData("from,to,In service\n1,2,1\n2,3,0\n3,4,\n", "1~2 3~4", "out_of_service")]
    [InlineData("from,to,status\na,b,Active\nb,c,Out of service\n", "a~b c", "out_of_service")]
    [InlineData("fbus,tbus,status\n1,2,1\n2,3,0\n", "1~2 3", "out_of_service")]
    [InlineData("from,to,status\na,b,1\nb,c,0\n", "a~b b~c", "status_ignored")]
    [InlineData("from,to,status\na,b,Open\nb,c,Closed\n", "a~b b~c", "status_ignored")]
    [InlineData("from,to,status\na,b,200\nb,c,0\n", "a~b b~c", "")]
    public void Rows_that_are_out_of_service_are_left_out(string file, string drawing, string warning)
    {
        var upload = Read(file);

        Assert.Equal((drawing, warning), (upload.Drawing(), upload.WarningCodes()));
    }

    [Fact]
    public void Circuits_and_names_match_a_count_of_random_rows()
    {
        var random = new Random(5);
        var rows = Enumerable.Range(0, 400)
            .Select(
                row => (From: random.Next(25) * 3, To: random.Next(25) * 3, Count: random.Next(1, 4), Id: $"L{row}"))
            .ToList();
        var file = string.Concat(rows.Select(row => $"{row.From},{row.To},{row.Count},{row.Id}\n"));

        var upload = Read("from,to,circuits,id\n" + file);

        var expected = rows.Where(row => row.From != row.To)
            .GroupBy(row => Drawing([], [($"{row.From}", $"{row.To}")]))
            .Select(link => (link.Key, Count: link.Sum(row => row.Count), Ids: link.Select(row => row.Id)))
            .Select(link => $"{link.Key}{(link.Count > 1 ? $"×{link.Count}" : "")}[{string.Join(',', link.Ids)}]");
        Assert.Equal(string.Join(' ', expected.Order(StringComparer.Ordinal)), upload.Circuits());
    }
}
