using NetAttack.Core.Networks;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

/// <summary>EPANET and SWMM files, read as those programs read them.</summary>
public sealed class WaterFormatTests
{
    private const string Nodes = "[JUNCTIONS]\na\nb\n[PIPES]\n1 a b 1 1 1\n";
    private const string ClosedPipe = Nodes + "7 a b 1 1 1 0 Closed\n";
    private const string OpenPipe = Nodes + "7 a b 1 1 1\n";
    private const string Pump = Nodes + "[PUMPS]\n7 a b HEAD c ";
    private const string Valve = Nodes + "[VALVES]\n7 a b 8 PRV 0\n";
    private const string Shut = "\n[STATUS]\n7 Closed\n";
    private const string Rule = "[RULES]\nRULE 1\nIF TANK t LEVEL > 1\n";
    private const string Out = "out_of_service";
    private const string Kept = "closed_links_kept";

    [Theory]
    [InlineData(Nodes + "7 a b 1 1 1 CLOSED\n", Out)]
    [InlineData(ClosedPipe + "[STATUS]\n7 Open\n", "")]
    [InlineData(ClosedPipe + "[STATUS]\n7 1\n", Out)]
    [InlineData(OpenPipe + "[STATUS]\n7 0\n", "")]
    [InlineData(OpenPipe + "[STATUS]\n2 10 Closed\n", Out)]
    [InlineData("[STATUS]\n10 20 Closed\n5 8 opened\n" + ClosedPipe, "")]
    [InlineData(OpenPipe + "[STATUS]\n6x z Closed\n", Out)]
    [InlineData(Nodes + "7 a b 1 1 1 0 CV\n[STATUS]\n2 9 Closed\n", "")]
    [InlineData(Pump + "SPEED 0\n", Out)]
    [InlineData(Pump + "SPEED 0\n[STATUS]\n7 Open\n", "")]
    [InlineData(Pump + "\n[STATUS]\n7 0.0\n", Out)]
    [InlineData(Pump + "PATT p" + Shut + "[PATTERNS]\np 0\np 1\n", Kept)]
    [InlineData(Pump + "PATTERN p\n[PATTERNS]\np 0 0\n", Out)]
    [InlineData(Pump + Shut + "[CONTROLS]\nLINK 7 0 AT TIME 1\n", Out)]
    [InlineData(Pump + Shut + "[CONTROLS]\nLINK 7 0.5 AT TIME 1\n", Kept)]
    [InlineData(Valve + "[STATUS]\n7 0\n", "")]
    [InlineData(Valve + Shut + "[CONTROLS]\nLINK 7 0 AT TIME 1\n", Kept)]
    [InlineData(ClosedPipe + "[CONTROLS]\nLINK 7 OPEN AT TIME 3\n", Kept)]
    [InlineData(ClosedPipe + "[CONTROLS]\nLINK 7 OPEN AT TIME 3 DISABLED\n", Out)]
    [InlineData(ClosedPipe + Rule + "AND PIPE 7 STATUS IS OPEN\nTHEN PIPE 1 STATUS IS OPEN\n", Out)]
    [InlineData(ClosedPipe + Rule + "THEN PIPE 1 STATUS IS OPEN\nAND PIPE 7 STATUS IS OPEN", Kept)]
    [InlineData(ClosedPipe + Rule + "THEN PIPE 7 STATUS IS OPEN\nPRIORITY 1\nDISABLED\n", Out)]
    [InlineData(ClosedPipe + Rule + "THEN PIPE 7 STATUS IS OPEN\n" + Rule
        + "THEN PIPE 1 STATUS IS OPEN\nDISABLED", Kept)]
    [InlineData(Pump + Shut + Rule + "THEN PUMP 7 SETTING IS 0\n", Out)]
    public void A_link_is_left_out_if_it_starts_closed_and_nothing_opens_it(string file, string warning)
    {
        var upload = Read(file);

        Assert.Equal((warning == Out ? "a~b[1]" : "a~b×2[1,7]", warning), (upload.Circuits(), upload.WarningCodes()));
    }

    [Theory]
    [InlineData("[REPORT]\nStatus No\n" + Nodes, "a~b")]
    [InlineData("[TAGS]\n" + Nodes, "a~b")]
    [InlineData("Exported on Monday\n" + Nodes, "a~b")]
    [InlineData("[TITLE] A town\n[junctions]:\na\nb\n[PIPES]x\np a b\n", "a~b")]
    [InlineData(Nodes + "[UNKNOWN]\n2 a c\n[END]\n[PIPES]\n3 a d\n", "a~b")]
    [InlineData("[JUNCTIONS]\n1\n1.0\nLake\n[PIPES]\np 1 1.0\nq 1 Lake\n", "1~1.0 1~Lake")]
    [InlineData("[JUNCTIONS]\n1\n1.0\n[PIPES]\np 1 1.0", "1~1.0")]
    public void Headings_and_ids_are_read_as_EPANET_reads_them(string file, string drawing)
    {
        var upload = Read(file);

        Assert.Equal(("epanet", drawing, ""), (upload.Report!.Format, upload.Drawing(), upload.WarningCodes()));
    }

    [Theory]
    [InlineData("a 0 2\nb 0 -3\n", "", "a-2 b+3")]
    [InlineData("a 0 2\nb 0 3 p\n", "[PATTERNS]\n1 2 4\np 0 1\np 2 3\n", "a-6 b-4.5")]
    [InlineData(
        "a 0 2\nb\n", "[OPTIONS]\nPatt p\nDemand Multiplier 2\nDemand Model PDA\n[PATTERNS]\n1 9\np 3\n", "a-12")]
    [InlineData("a 0 99\nb 0 1\n", "[DEMANDS]\na 4\na -1 p\nr 5\n[PATTERNS]\np 2\n", "a-2 b-1")]
    public void Demand_is_the_base_times_the_patterns_mean_and_the_multiplier(
        string junctions, string sections, string amounts)
    {
        var upload = Read($"{sections}[JUNCTIONS]\n{junctions}[RESERVOIRS]\nr 9\n[TANKS]\nt 9\n[PIPES]\np a b\n[END]");

        Assert.Equal($"{amounts} r+∞ t+∞", upload.Amounts());
        Assert.Equal(("gpm", Commodity.Water), (upload.Network!.DemandUnit, upload.Network.Commodity));
    }

    [Theory]
    [InlineData("a 0 much", "\"much\"")]
    [InlineData("a 0 2 night", "\"night\"")]
    public void A_demand_that_cannot_be_worked_out_drops_them_all(string junction, string cause)
    {
        var upload = Read($"[JUNCTIONS]\n{junction}\n[RESERVOIRS]\nb 9\n[PIPES]\np a b\n");

        Assert.Equal("", upload.Amounts());
        Assert.Contains(cause, Assert.Single(upload.Report!.Warnings).Detail);
    }

    [Theory]
    [InlineData("[JUNCTIONS]\na\n", "file_cut_short", 2)]
    [InlineData("[PIPES]\np a\n", "incomplete_edge", 2)]
    [InlineData("[PIPES]\np a", "file_cut_short", 2)]
    [InlineData(Nodes + "2 b a", "file_cut_short", 6)]
    [InlineData("[JUNCTIONS]\nc\n" + Nodes + "2 b a 1 1", "file_cut_short", 8)]
    [InlineData("[OUTFALLS]\na\nb\nc\n[CONDUITS]\nc a b 8", "file_cut_short", 6)]
    public void A_file_that_is_cut_short_is_refused_with_the_line(string file, string code, long line) =>
        Assert.Equal((code, line), (Refusal(file).Code, Refusal(file).Line));

    [Fact]
    public void A_file_that_ends_among_its_links_before_it_reaches_every_node_is_pointed_out()
    {
        Assert.Equal("file_may_be_cut", Read("[JUNCTIONS]\nc\n" + Nodes).WarningCodes());
        Assert.Equal("", Read("[JUNCTIONS]\nc\n" + Nodes + "[END]").WarningCodes());
    }

    [Fact]
    public void A_SWMM_model_drains_to_its_outfalls()
    {
        var file = File.ReadAllBytes(Path.Combine(FixtureFolder, "swmm.inp"));

        var upload = Read(file);

        Assert.Equal(("swmm", ""), (upload.Report!.Format, upload.WarningCodes()));
        Assert.Equal("Ash~Birch×2[C1] Ash~Yew[U1] Birch~Cedar×2[C2,W1]", upload.Circuits());
        Assert.Equal(("Ash-1.5 Cedar+∞", "L/s"), (upload.Amounts(), upload.Network!.DemandUnit));
        Assert.Equal("Ash@1.5,-2", upload.PlacedNodes());
        Assert.Equal("Ash~Birch=80 Ash~Yew=1 Birch~Cedar=61", Read(file, "costColumn=length").PricedLinks());
    }

    [Theory]
    [InlineData("[JUNCTIONS]\n", "n{0}\n", "too_many_nodes")]
    [InlineData("[PIPES]\n", "p{0} a b\n", "too_many_edges")]
    [InlineData("[PATTERNS]\n", "a-long-name-for-pattern-{0} 1\n", "not_enough_memory")]
    [InlineData("[OUTFALLS]\n", "n{0}\n", "too_many_nodes")]
    [InlineData("[CONDUITS]\n", "c{0} a b\n", "too_many_edges")]
    public void The_limits_hold(string heading, string row, string code)
    {
        var file = heading + string.Concat(Enumerable.Range(0, 40_000).Select(at => string.Format(null, row, at)));
        var limits = new ReadLimits { MaxNodes = 100, MaxEdges = 100, MaxMemoryBytes = 1 << 20 };

        Assert.Equal(code, Assert.ThrowsAny<Core.InputException>(() => Read(Utf8(file), limits: limits)).Code);
    }
}
