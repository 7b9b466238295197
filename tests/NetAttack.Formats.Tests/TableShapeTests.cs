using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

public sealed class TableShapeTests
{
    private const string Kite = "0~1 0~2 1~2 2~3 4";

    [Theory]
    [InlineData("5\n0: 1 2\n1: 0 2\n2: 0 1 3\n3: 2\n4:\n", "adjlist", Kite)]
    [InlineData("5\n0 1 2\n1 2\n2 3\n3\n4\n", "adjlist", Kite)]
    [InlineData("5\n1 2\n0 2\n0 1 3\n2\n\n", "adjlist", Kite)]
    [InlineData("5 4\n2 1 2\n2 0 2\n3 0 1 3\n1 2\n0\n", "adjlist", Kite)]
    [InlineData("0 1 1 2\n1 0 2 1\n", "edgeindex", "0~1 1~2")]
    [InlineData(",0,1,2,3,4\n0,0,1,2,2,3\n1,1,2,0,3,4\n", "edgeindex", "0~1 0~2 1~2 2~3 3~4")]
    [InlineData("source,a,b\ntarget,b,c\n", "edgeindex", "a~b b~c")]
    [InlineData("1 2 5 7 9\n2 3 4 6 8\n", "edgelist", "1~2 2~3")]
    [InlineData(
        "5 4\n0\t90\t41\n1\t93\t42\n2\t97\t43\n3\t99\t44\n4\t91\t45\n0\t1\n1\t2\n2\t0\n2\t3\n", "sections", Kite)]
    [InlineData("# nodes\n0 Ash\n1 Elm\n2 Fir\n3 Oak\n4 Yew\n# edges\n0 1\n1 2\n2 0\n2 3\n", "sections", Kite)]
    [InlineData("id,x,y\na,1,2\nb,3,4\nc,5,6\nz,7,8\nfrom,to\na,b\nb,c\n", "sections", "a~b b~c z")]
    [InlineData("0 .5 .1\n1 .2 .7\n2 .3 .3\n3 .9 .4\n4 .6 .6\n0 1\n1 2\n2 0\n2 3\n", "sections", Kite)]
    [InlineData("a b\nb c\nc d\nd a\n\na c\nb d\n", "edgelist", "a~b a~c a~d b~c b~d c~d")]
    [InlineData("1,0,0,1\n1,1,0,0\n", "matrix", "L1~R1 L1~R4 L2~R1 L2~R2 R3")]
    [InlineData("7 0 0\n1 2 0\n0 0 3\n0 0 1\n", "matrix", "L1~R1 L2~R1 L2~R2 L3~R3 L4~R3")]
    [InlineData(",x,y,z\na,3,1,0\nb,0,2,1\nc,0,0,4\n", "matrix", "a~x a~y b~y b~z c~z")]
    [InlineData("\"\",\"V1\",\"V2\",\"V3\"\n\"1\",3,1,0\n\"2\",0,0,4\n", "matrix", "1~V1 1~V2 2~V3")]
    [InlineData(",x,y,z\na,3,0,0\nb,0,2,1\nc,0,0,4\nTotal,3,2,5\n", "matrix", "a~x b~y b~z c~z")]
    [InlineData(",fox,owl,hare\nhare,2,1,0\nvole,3,5,0\ngrass,0,0,9\nseed,0,0,1\n", "matrix",
        "fox~hare fox~vole grass~hare hare~owl hare~seed owl~vole")]
    [InlineData("0 1 0\n1 2 0\n2 3 1\n3 0 0\n", "edgelist", "0~1 0~3 1~2 2~3")]
    public void A_table_is_read_in_its_own_shape(string file, string format, string drawing)
    {
        Assert.Equal((format, drawing), (Read(file).Report!.Format, Read(file).Drawing()));
        Assert.Equal(drawing, Read(file, $"format={format}").Drawing());
    }

    [Theory]
    [InlineData("2 5\n1 1\n3 0\n", "matrix", "L1~R1 L1~R2 L2~R1 L2~R2 L3~R1")]
    [InlineData("0 1 0 0\n1 0 1 0\n", "matrix", "L1~R2 L2~R1 L2~R3 R4")]
    [InlineData(",0,1\n0,1,0\n1,1,1\n", "biadjacency", "L0~R0 L1~R0 L1~R1")]
    [InlineData("1 1\n0 1\n", "biadjacency", "L1~R1 L1~R2 L2~R2")]
    public void A_stated_format_takes_any_rectangle(string file, string format, string drawing) =>
        Assert.Equal(drawing, Read(file, $"format={format}").Drawing());

    [Fact]
    public void A_square_that_may_have_two_sides_says_so() =>
        Assert.Contains("format=biadjacency", Assert.Single(Read("1 1 1\n1 0 0\n0 1 0\n").Report!.Warnings).Detail);

    [Theory]
    [InlineData("2\n0: 1\n1: 2\n", "", "size_mismatch")]
    [InlineData("3 3\na 1.5 2\nb 2.5 3\nc 1.5 4\na b\nb c\n", "", "file_cut_short")]
    [InlineData("1 2 3\n2 3\n", "format=edgeindex", "size_mismatch")]
    [InlineData("a b\nb c\na c\n", "format=sections", "malformed_file")]
    public void A_shape_that_does_not_add_up_is_refused(string file, string options, string code) =>
        Assert.Equal(code, Refusal(file, options).Code);
}
