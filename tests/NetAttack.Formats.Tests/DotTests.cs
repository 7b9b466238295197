using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

public sealed class DotTests
{
    [Theory]
    [InlineData("graph { subgraph s {a b} hub -- subgraph s {c} }", "a~hub b~hub c~hub")]
    [InlineData("graph { subgraph s { subgraph t {a} } hub -- subgraph s {} }", "a~hub")]
    [InlineData("graph { subgraph p { subgraph s {a} } hub -- subgraph s {b} }", "a b~hub")]
    [InlineData("graph { subgraph s {a} -- subgraph s {b} -- c }", "a~b a~c b~c")]
    [InlineData("strict /* one */ graph // two\n G # three\n { a -- b }", "a~b")]
    [InlineData("digraph \"the \\\"big\\\" \" + \"net\" { a -> b }", "a~b")]
    [InlineData("graph <<b>net</b>> { 1 -- 1.0 }", "1~1.0")]
    public void The_grammar_is_that_of_Graphviz(string file, string drawing) =>
        Assert.Equal(("dot", drawing), (Read(file).Report!.Format, Read(file).Drawing()));

    [Fact]
    public void A_reopened_subgraph_keeps_its_defaults() => Assert.Equal(
        "a~b=5 c~d=2",
        Read("graph { subgraph s { edge [km=5] } edge [km=2]; subgraph s { a -- b } c -- d }", "costColumn=km")
            .PricedLinks());

    [Theory]
    [InlineData("graph", "a~b×2[P1,P2]")]
    [InlineData("strict graph", "a~b[P2]")]
    public void In_a_strict_graph_a_repeated_edge_is_no_second_circuit(string kind, string circuits) => Assert.Equal(
        circuits, Read($"{kind} {{ a -- b [name=P1]; b -- a [name=P2] }}", "parallel=keep").Circuits());

    [Fact]
    public void A_later_demand_replaces_the_default() => Assert.Equal(
        "a+9 b-1 c-4",
        Read("graph { a [supply=9]; node [demand=1]; a -- b -- c; c [demand=3]; c [demand=4] }").Amounts());
}
