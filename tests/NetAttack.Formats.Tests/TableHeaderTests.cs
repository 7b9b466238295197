using NetAttack.Formats.Basics;
using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

/// <summary>Headers and titles that are known by their own marks, and tables that hold no links.</summary>
public sealed class TableHeaderTests
{
    private const string Trees = "Ash,Birch\nBirch,Cedar\nCedar,Ash\nAsh,Elm\nElm,Fir\n";

    [Theory]
    [InlineData("resource,consumer\nalgae,snail\n", "algae~snail", "")]
    [InlineData("shaded,shading\n" + Trees, "Ash~Birch Ash~Cedar Ash~Elm Birch~Cedar Elm~Fir", "header_guessed")]
    [InlineData("n,r,m\n(:P {name: Ash, age: 3}),[:NEAR],(:P {name: Red Oak})\n", "Ash~Red Oak", "")]
    [InlineData("p, rel, film\n(:P {name: \"A, B\"}), [:IN {as: \"x\"}], (:F {title: \"C\"})\n", "A, B~C", "")]
    [InlineData("n,r,m\n\"{\"\"name\"\":\"\"a\"\"}\",{},\"{\"\"name\"\":\"\"b\"\"}\"\n", "a~b", "")]
    [InlineData("n,r,m\n(:A {name: x}),[:R],(:B {name: x})\n", "(:A {name: x})~(:B {name: x})", "labels_unused")]
    [InlineData("Survey\n,,outward,,return\nNode A,Node Z,km,kind,km\na,b,1\nb,c,2\n", "a~b b~c", "rows_skipped")]
    [InlineData("From,,To,\nName,Lat,Name,Lat\na,1.5,b,2.5\nb,2.5,c,3\n", "a~b b~c", "rows_skipped")]
    [InlineData(
        "Sites,,Span,\nHut,Mast,Long,Wide\na,b,1.5,2.5\nb,c,2.5,3.5\n",
        "a~b b~c",
        "rows_skipped header_guessed columns_guessed")]
    [InlineData("from,to,,km\na,b,unsure,far\nb,c,,2\n", "a~b b~c", "")]
    public void The_header_is_found(string file, string drawing, string warnings)
    {
        var upload = Read(file);

        Assert.Equal((drawing, warnings), (upload.Drawing(), upload.WarningCodes()));
    }

    [Fact]
    public void Of_several_sheets_with_ends_the_one_named_for_links_is_read()
    {
        var upload = Read(Packs.Workbook(
            ("Traffic", [["from", "to"], ["a", "c"]]), ("Links", [["Node A", "Node Z"], ["a", "b"]])));

        Assert.Equal(("a~b", "files_skipped"), (upload.Drawing(), upload.WarningCodes()));
    }

    [Theory]
    [InlineData("Station name\nNorth Gate\nEast Gate\n")]
    [InlineData("name\nNorth Gate\nEast Gate\nOld Mill\n")]
    [InlineData("North Bridge\nEast Gate\nOld Mill\nHigh Cross\n")]
    public void One_column_of_names_is_refused_until_the_user_says_that_it_is_two(string file)
    {
        Assert.Equal("missing_column", Refusal(file).Code);
        Assert.Contains("East~Gate", Read(file, "delimiter=space").Drawing());
    }

    [Theory]
    [InlineData("North Gate\nEast Gate\nOld Mill\nHigh Cross\n", "delimiter_guessed")]
    [InlineData("Ash Birch\nBirch Cedar\nElm Fir\nOak Yew\n", "")]
    [InlineData("a b\nc d\ne f\ng h\n", "")]
    public void Pairs_of_words_that_may_be_links_are_read(string file, string warning)
    {
        var upload = Read(file);

        Assert.Equal(4, upload.Network!.Graph.EdgeCount);
        Assert.Equal(warning, upload.WarningCodes().Replace("header_guessed", "").Trim());
    }

    [Theory]
    [InlineData("# {0}\na b\n", "windows-1251")]
    [InlineData("{0}\n\nfrom,to,note\na,b,{0}\n", "gbk")]
    [InlineData("[TITLE]\n{0}\n[JUNCTIONS]\na ;{0}\nb\n[PIPES]\np a b\n", "shift_jis")]
    public void Another_code_page_matters_only_in_a_name(string pattern, string encoding)
    {
        byte[] Encoded(string text) => Encodings.Find(encoding)!.GetBytes(text);
        var file = string.Format(null, pattern, "Городская");

        var upload = Read(Encoded(file));

        Assert.Equal("a~b", upload.Drawing());
        Assert.Contains("encoding_guessed", upload.WarningCodes());
        Assert.Equal("bad_encoding", Refusal(Encoded(file.Replace("a b", "a Город").Replace("a,b", "a,Город"))).Code);
    }
}
