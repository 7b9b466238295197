using System.Diagnostics;
using System.Text.Json.Nodes;
using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Hosting;

[Collection(nameof(SharedService))]
public sealed class SolveCommandTests(SharedService service) : IDisposable
{
    private readonly string folder = FolderWithRing();

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public async Task It_says_the_finding_and_writes_the_files_that_the_service_gives()
    {
        var (exitCode, output, errors) =
            await RunAsync("ring.txt --budget 4 --top 3 --write-targets t.csv --write-curve c.csv --write-plot p.svg");

        Assert.Equal((0, ""), (exitCode, errors));
        Assert.Contains("shrinks the largest piece from 40 nodes to 9.\nIt is proved that no 4 nodes can", output);
        Assert.Contains("and 1 more", output);
        var job = (await service.Api.SolveAsync(ApiClient.Ring(40), "algorithm=portfolio&budget=4&name=ring.txt"))
            .JobPath();
        foreach (var (file, route) in new[] { ("t.csv", "targets"), ("c.csv", "trajectory"), ("p.svg", "trajectory") })
        {
            var served = await service.Api.GetAsync($"{job}/{route}?format={file[^3..]}");
            Assert.Equal(served.Text, await File.ReadAllTextAsync(InFolder(file)));
        }
    }

    [Theory]
    [InlineData("--algorithm ci --spectrum --protected 1 --protected 3 --seed -2",
        "algorithm=ci&spectrum=true&protected=1&protected=3&seed=-2")]
    [InlineData("--remove links --theta 0.01", "remove=links")]
    public async Task JSON_from_standard_input_is_the_services_result_and_warnings_go_elsewhere(
        string arguments, string query)
    {
        var (exitCode, output, errors) = await RunAsync($"- --json {arguments}", input: ApiClient.Ring(40));

        var job = await service.Api.SolveAsync(ApiClient.Ring(40), query);
        var served = await service.Api.JsonAsync($"{job.JobPath()}/result");
        var printed = JsonNode.Parse(output)!;
        printed["summary"]!["solveSeconds"] = served["summary"].Number("solveSeconds");
        Assert.Equal((0, served.ToJsonString()), (exitCode, printed.ToJsonString()));
        Assert.Matches(@"^netattack: warning: .*\[limit_is_one\]\n$", errors);
    }

    [Theory]
    [InlineData("none.txt", 1, "'none.txt' is not there")]
    [InlineData("-", 1, "empty")]
    [InlineData("ring.txt --write-targets ring.txt", 1, "already uses it")]
    [InlineData("--budgte 3 ring.txt", 2, "'--budgte' is not an option")]
    [InlineData("ring.txt --theta 7", 2, "'theta' must be")]
    [InlineData("ring.txt --radius 2", 2, "It is for ci")]
    [InlineData("ring.txt ring.txt --write-plot p.svg", 2, "single FILE")]
    [InlineData("ring.txt --write-geojson map.json", 1, "no positions")]
    [InlineData("", 2, "--help")]
    public async Task An_error_is_one_line(string arguments, int expected, string words)
    {
        var (exitCode, output, errors) = await RunAsync(arguments);

        Assert.Equal((expected, ""), (exitCode, output));
        Assert.Contains(words, Assert.Single(errors.TrimEnd().Split('\n')));
    }

    [Fact]
    public async Task Several_files_give_a_table_and_one_that_fails_does_not_stop_the_others()
    {
        await File.WriteAllTextAsync(InFolder("=path.txt"), "a b\nb c\n");

        var (exitCode, output, errors) =
            await RunAsync("ring.txt none.txt =path.txt --budget 2 --write-summaries all.csv");

        Assert.Equal(1, exitCode);
        Assert.StartsWith("netattack: none.txt: ", errors);
        Assert.Matches(@"40 +40 +2 +2 +19 +342 +- +yes .* ring.txt\n +3 +2 +1 +1 +1 +0 +- +yes .* =path.txt", output);
        var rows = await File.ReadAllLinesAsync(InFolder("all.csv"));
        Assert.Equal(["file", "ring.txt", "none.txt", "'=path.txt"], rows.Select(row => row.Split(',')[0]));
        Assert.Contains("is not there", rows[2]);
    }

    [Fact]
    public async Task The_weak_points_are_those_that_the_service_lists()
    {
        const string path = "a b\nb c\nc d\n";

        var plain = await RunAsync("- --remove links --by supply --sources a --top 1", path, "weak");
        var json = await RunAsync("- --json", path, "weak");

        Assert.Matches(@"has 3 links whose loss alone adds unserved(.|\n)* 3  . – .\nand 2 more", plain.Output);
        var graph = (await service.Api.SolveAsync(path, ""))["graph"]!["id"];
        var served = await service.Api.JsonAsync($"/v1/graphs/{graph}/weak-nodes");
        Assert.Equal(served.ToJsonString(), JsonNode.Parse(json.Output)!.ToJsonString());
    }

    [UnixFact]
    public async Task A_signal_stops_it()
    {
        // The warning of a weak algorithm comes just before the solve.
        const string endless = """
            {"generate": {"model": "er", "nodes": 100000, "meanDegree": 8},
             "options": {"algorithm": "ci", "radius": 10, "fraction": 1e-6}}
            """;
        using var process = Start("- --budget 9", endless);
        Assert.Contains("weak_for_budget", await process.StandardError.ReadLineAsync());

        // Not SIGINT, which a test run in the background of a script ignores, and its children with it.
        Signals.Send(process.Id, Signals.Terminate);
        await process.WaitForExitAsync().WaitAsync(Eventually.Patience);

        Assert.NotEqual(0, process.ExitCode);
        Assert.Empty(await process.StandardOutput.ReadToEndAsync());
    }

    private static string FolderWithRing()
    {
        var made = Directory.CreateTempSubdirectory("netattack-test-").FullName;
        File.WriteAllText(Path.Combine(made, "ring.txt"), ApiClient.Ring(40));
        return made;
    }

    private string InFolder(string name) => Path.Combine(folder, name);

    private async Task<(int ExitCode, string Output, string Errors)> RunAsync(
        string arguments, string input = "", string verb = "solve")
    {
        using var process = Start(arguments, input, verb);
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync().WaitAsync(Eventually.Patience);
        return (process.ExitCode, await output, await errors);
    }

    private Process Start(string arguments, string input, string verb = "solve")
    {
        var program = Path.Combine(AppContext.BaseDirectory, "NetAttack.Api.dll");
        var dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var words = arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var process = Process.Start(new ProcessStartInfo(dotnet, [program, verb, .. words])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder,
        })!;
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        return process;
    }
}
