using System.Text;
using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

public sealed class NumPyTests
{
    [Theory]
    [InlineData("3, 3", new[] { 0, 2, 0, 2, 0, 0, 0, 0, 0 }, "", "0~1 2", "")]
    [InlineData("3, 2", new[] { 5, 6, 6, 7, 7, 9 }, "", "5~6 6~7 7~9", "")]
    [InlineData("2, 4", new[] { 0, 0, 1, 2, 1, 2, 2, 3 }, "", "0~1 0~2 1~2 2~3", "")]
    [InlineData("2, 3", new[] { 1, 0, 1, 0, 0, 1 }, "", "L1~R1 L1~R3 L2~R3 R2", "format_guessed")]
    [InlineData("4, 3", new[] { 1, 2, 9, 2, 3, 9, 3, 4, 9, 4, 5, 9 }, "", "1~2 2~3 3~4 4~5", "columns_guessed")]
    [InlineData("2, 3", new[] { 1, 2, 3, 2, 3, 4 }, "format=edgeindex", "1~2 2~3 3~4", "")]
    [InlineData("2, 3", new[] { 1, 9, 2, 2, 9, 4 }, "sourceColumn=1&targetColumn=3", "1~2 2~4", "")]
    public void A_dense_array_is_read_by_its_shape_in_either_order(
        string shape, int[] values, string options, string drawing, string warnings)
    {
        var rows = shape[0] - '0';
        var columns = values.Length / rows;
        var byColumn = Enumerable.Range(0, values.Length).Select(at => values[(at % rows * columns) + (at / rows)]);
        var inFortranOrder = InFortranOrder(BinaryForms.Array("a", byColumn, shape).Item2);

        foreach (var file in new[] { BinaryForms.Array("a", values, shape).Item2, inFortranOrder })
            Assert.Equal((drawing, warnings), (Read(file, options).Drawing(), Read(file, options).WarningCodes()));
    }

    [Fact]
    public void A_shape_that_fits_several_readings_is_asked_about() =>
        Assert.Equal("ambiguous_columns", Refusal(BinaryForms.Array("a", [1, 2, 3, 2, 3, 4], "2, 3").Item2).Code);

    [Fact]
    public void Strings_name_the_nodes() => Assert.Equal(
        "a~bé bé~c",
        Read(BinaryForms.Array("a", "<U2", "2, 2", Encoding.UTF32.GetBytes("a\0bébéc\0")).Item2).Drawing());

    [Fact]
    public void Among_several_arrays_the_edges_are_found_by_name()
    {
        var features = BinaryForms.Array("x", [1, 2, 3, 4], "2, 2");
        var links = BinaryForms.Array("edge_index", [0, 0, 1, 2, 1, 2, 2, 3], "2, 4");

        Assert.Equal("0~1 0~2 1~2 2~3", Read(Packs.Zip(features, links)).Drawing());
        Assert.Equal("several_graphs", Refusal(Packs.Zip(features, ("y.npy", links.Item2))).Code);
    }

    [Fact]
    public void Repeated_cells_of_a_sparse_matrix_add_up()
    {
        var file = Coordinates([0, 1, 0, 1], [1, 2, 1, 2], BinaryForms.Array("data", [2, 3, -2, 4]));

        var upload = Read(file, "costColumn=weight");

        Assert.Equal(("0 1~2", "1~2=7"), (upload.Drawing(), upload.PricedLinks()));
        Assert.Equal(0, upload.Report!.DuplicateEdgesDropped);
    }

    [Fact]
    public void A_complex_cell_is_a_link_that_weighs_its_magnitude()
    {
        double[] parts = [0, 2, 3, -4];
        var values = BinaryForms.Array("data", "<c16", "2,", [.. parts.SelectMany(BitConverter.GetBytes)]);

        Assert.Equal("0~1=2 1~2=5", Read(Coordinates([0, 1], [1, 2], values), "costColumn=weight").PricedLinks());
    }

    private static byte[] InFortranOrder(byte[] file) =>
        Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(file).Replace("False", "True "));

    private static byte[] Coordinates(int[] rows, int[] columns, (string, byte[]) values) => Packs.Zip(
        BinaryForms.Array("row", rows),
        BinaryForms.Array("col", columns),
        values,
        BinaryForms.Array("shape", [3, 3]),
        BinaryForms.Array("format", "|S3", "", Utf8("coo")));
}
