using NetAttack.Core.Generators;

namespace NetAttack.Benchmarks.Comparing;

internal enum Unit { Seconds, Mebibytes, JobsPerSecond }

/// <summary>
/// A claim that the new build is <paramref name="Target"/> times as good, in the geometric mean of its works.
/// </summary>
/// <param name="Name">What <c>--rows</c> calls it.</param>
/// <param name="Slack">How much larger, as a share, a new set may be.</param>
/// <param name="WarmUp">Run first and not measured, so that the code is compiled.</param>
internal sealed record Row(
    string Name, string Title, double Target, double Slack, int Turns, Work[] Works, Work[] WarmUp)
{
    public Unit Unit { get; init; }
}

internal static class Rows
{
    private const string Bpd = "algorithm=bpd";
    private const string Ci = "algorithm=ci&radius=4";
    private const string Portfolio = "algorithm=portfolio";
    private const string Budget = $"{Portfolio}&budget=10";
    private const int Clients = 8;

    public static Row[] All(string folder)
    {
        var citation = Payload.Real(folder, "Citation");
        Payload[] real = [Payload.Real(folder, "P2P"), citation, Payload.Real(folder, "Email")];
        Payload[] four =
            [.. real, Payload.Generated("ER, N=10⁶", new { model = "er", nodes = 1_000_000, meanDegree = 3 })];
        var regular = Payload.Generated("regular, N=2×10⁴", new { model = "regular", nodes = 20_000, degree = 10 });
        var scaleFree = Payload.Generated(
            "scale-free, N=3×10⁵", new { model = "scaleFree", nodes = 300_000, meanDegree = 8, gamma = 2.5 });
        var slight = Payload.Generated(
            "warm-up", new { model = "scaleFree", nodes = 3_000, meanDegree = 6, gamma = 3 });

        var bpd = Array.ConvertAll(four, network => Work.Solve(network, Bpd));
        var waiting = Array.ConvertAll(real, network => Work.Request(network, polls: false));
        var polling = Array.ConvertAll(real, network => Work.Request(network, polls: true));
        var ci = Array.ConvertAll(four, network => Work.Solve(network, Ci));
        Work[] ciWarmUp = [Work.Solve(slight, Ci), Work.Solve(slight, Ci)];
        var portfolio = Work.Solve(scaleFree, Portfolio);
        var budget = Work.Solve(citation, Budget, size: "largestComponent");
        var memory = Work.Memory(Payload.Lattice(1200, 0.7), Portfolio);
        const string requestTitle = "POST of the plain file to the end of `/result`, with `wait`";
        return
        [
            new("bpd", "`bpd`'s solve", 1.3, 0.001, Turns: 15, bpd, WarmUp: bpd),
            new("request", requestTitle, 1.7, 0.001, Turns: 21, waiting, WarmUp: waiting),
            new("polling", "The same, polling every 20 ms", 1.7, 0.001, Turns: 21, polling, WarmUp: polling),
            new("ci", "`ci` at radius 4", 3, 0.005, Turns: 1, ci, ciWarmUp),
            new("regular", "`ci` at radius 4", 3, 0.005, Turns: 1, [Work.Solve(regular, Ci)], ciWarmUp),
            new("portfolio", "`portfolio`", 4, 0.0005, Turns: 1, [portfolio], [Work.Solve(slight, Portfolio)]),
            new("budget", "`portfolio` with `budget=10`", 8, 0, Turns: 1, [budget], [Work.Solve(slight, Budget)]),
            new("memory", "`portfolio`'s peak memory", 2, 0.01, Turns: 1, [memory], [])
            {
                Unit = Unit.Mebibytes,
            },
            new("jobs", $"{Clients} clients, 1,000 nodes a job", 2.5, 0.001, Turns: 3, [SmallJobs(1500)], [])
            {
                Unit = Unit.JobsPerSecond,
            },
        ];
    }

    private static Work SmallJobs(int count) =>
        Work.Jobs([.. Enumerable.Range(1, count).Select(SmallNetwork)], Clients);

    private static Payload SmallNetwork(int seed) =>
        Payload.Of("ER", () => (Input.Recipe(GraphModel.Er, 1000, 3) with { Seed = seed }).Generate());
}
