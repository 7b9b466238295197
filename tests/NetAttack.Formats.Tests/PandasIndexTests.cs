using Parquet;
using Parquet.Schema;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

public sealed class PandasIndexTests
{
    [Fact]
    public async Task An_index_holds_the_ends_of_the_links()
    {
        var file = await Frame("""["u", "v"]""", "osmid 7 8 9", "lanes 1 2 4", "u a b c", "v b c a");

        Assert.Equal("a~b a~c b~c", Read(file).Drawing());
        Assert.Equal("a~b a~c b~c", Read(file, "sourceColumn=3&targetColumn=4").Drawing());
    }

    [Fact]
    public async Task An_unnamed_index_labels_the_rows_of_a_matrix()
    {
        var file = await Frame("""["__index_level_0__"]""", "a 0 0 1", "b 1 1 0", "c 0 0 1", "__index_level_0__ c a b");

        Assert.Equal("a~b b~c", Read(file).Drawing());
    }

    [Fact]
    public async Task A_named_range_is_a_column() => Assert.Equal(
        "0~1 0~2 1~3",
        Read(await Frame("""[{"kind": "range", "name": "child", "start": 1, "step": 1}]""", "parent 0 0 1")).Drawing());

    /// <param name="columns">Each is its name and then its cells, with spaces between.</param>
    private static async Task<byte[]> Frame(string index, params string[] columns)
    {
        var words = Array.ConvertAll(columns, column => column.Split(' '));
        var fields = Array.ConvertAll(words, DataField (column) => new DataField<string>(column[0]));
        using var output = new MemoryStream();
        await using (var writer = await ParquetWriter.CreateAsync(new ParquetSchema(fields), output))
        {
            var metadata = $$"""{"index_columns": {{index}}}""";
            writer.CustomMetadata = new Dictionary<string, string> { ["pandas"] = metadata };
            using var group = writer.CreateRowGroup();
            foreach (var (field, column) in fields.Zip(words)) await group.WriteAsync(field, column[1..]);
        }
        return output.ToArray();
    }
}
