using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.RegularExpressions;
using NetAttack.Tests.Support;

namespace NetAttack.Tests.Reports;

public sealed class FindingTests
{
    private const string TwoTriangles = "a b\nb c\nc a\nc d\nd e\ne f\nf d\n";

    [Theory]
    [InlineData("nodes", "dismantle")]
    [InlineData("links", "dismantle")]
    [InlineData("nodes", "pairs")]
    public async Task Under_a_budget_the_figure_and_the_claim_agree_with_enumeration(string remove, string objective)
    {
        var random = new Random(5);
        for (var round = 0; round < 25; round++)
        {
            var sample = new Sample(random, remove == "links");
            Func<int, int> figureOf = objective == "pairs" ? sample.Pairs : sample.Largest;
            for (var budget = 1; budget <= 3; budget++)
            {
                var options = $"algorithm=portfolio&remove={remove}&objective={objective}&budget={budget}";
                var finding = await LocalJobs.FindingAsync(sample.File, options);

                var worst = sample.Sets.Where(set => Size(set) <= budget).Min(figureOf);
                var expected = (objective, IsHarmless: worst == figureOf(0)) switch
                {
                    ("pairs", true) => $"^The network has {worst} connected .* nothing within the budget changes",
                    ("pairs", false) => $"^Losing .* leaves {worst} of the {figureOf(0)} connected pair",
                    (_, true) => $"^The largest piece has {worst} nodes?, and nothing within the budget changes",
                    _ => $"^Losing .* shrinks the largest piece from {figureOf(0)} nodes to {worst}\\.$",
                };
                Assert.Matches(expected, finding.Headline);
                Assert.StartsWith("It is proved that no ", finding.Certainty);
                Assert.True(finding.Proved);
                var isTotal = worst <= (objective == "pairs" ? 0 : 1);
                Assert.Equal(!isTotal, finding.Certainty.EndsWith("may do more.", StringComparison.Ordinal));
            }
        }
    }

    [Theory]
    [InlineData("nodes", "portfolio")]
    [InlineData("nodes", "bpd")]
    [InlineData("links", "portfolio")]
    [InlineData("links", "random")]
    public async Task Under_a_limit_the_named_targets_do_what_is_said(string remove, string algorithm)
    {
        var random = new Random(6);
        for (var round = 0; round < 40; round++)
        {
            var sample = new Sample(random, remove == "links");
            var limit = random.Next(2, 6);
            var options = $"algorithm={algorithm}&remove={remove}&maxComponent={limit}";
            var finding = await LocalJobs.FindingAsync(sample.File, options);

            var fewest = sample.Sets.Where(set => sample.Largest(set) <= limit).Min(Size);
            if (fewest == 0)
            {
                Assert.StartsWith("Nothing had to be removed", finding.Headline);
                continue;
            }
            var counted = Regex.Match(finding.Headline, @"^Losing (\d+) of the");
            var named = sample.NamedIn(finding.Headline);
            var count = counted.Success
                ? int.Parse(counted.Groups[1].Value, CultureInfo.InvariantCulture)
                : Size(named);
            if (!counted.Success) Assert.EndsWith($" to {sample.Largest(named)}.", finding.Headline);
            Assert.Equal(finding.Proved, finding.Certainty.StartsWith("It is proved", StringComparison.Ordinal));
            Assert.InRange(count, fewest, finding.Proved ? fewest : int.MaxValue);
        }
    }

    [Theory]
    [InlineData("algorithm=given&targets=a&objective=decycle", "node a leaves 1 independent cycle.", "falls short")]
    [InlineData("algorithm=given&targets=c", "node c shrinks the largest piece from 6 nodes to 3.", "your own list")]
    [InlineData("objective=decycle&algorithm=portfolio", "leaves no cycle.", "no smaller set breaks every cycle.")]
    [InlineData("algorithm=degree&budget=1", "from 6 nodes to 3.", "does not search for the worst case")]
    [InlineData("algorithm=portfolio&budget=1&protected=c", "node d shrinks", "as long as what is protected holds")]
    [InlineData("algorithm=portfolio&budget=3&cost=degree", ", at a cost of 3,", "no failures within the budget")]
    [InlineData("remove=links&budget=1", "Losing link c – d shrinks", "no single link can")]
    [InlineData("algorithm=random&budget=0", "The budget buys no failure", "says nothing about how strong")]
    public async Task Each_kind_of_run_says_what_it_shows(string options, string headline, string certainty)
    {
        var finding = await LocalJobs.FindingAsync(TwoTriangles, options);
        Assert.Contains(headline, finding.Headline);
        Assert.Contains(certainty, finding.Certainty);
    }

    [Fact]
    public async Task Links_go_by_their_own_names()
    {
        const string file = "source,target,pipe\na,b,P-1\nb,c,P-2\nc,d,P-3\n";
        var finding = await LocalJobs.FindingAsync(file, "idColumn=pipe&remove=links&budget=1");
        Assert.StartsWith("Losing link P-2 shrinks", finding.Headline);
    }

    [Fact]
    public async Task A_proof_about_circuits_does_not_claim_the_fewest_links()
    {
        // The one link from s to a would do it too, but it takes three failures.
        const string file = "from,to,circuits\ns,a,3\na,b,1\na,c,1\n";
        var finding = await LocalJobs.FindingAsync(file, "objective=supply&sources=s&remove=links&share=0.6");
        Assert.StartsWith("Losing links a – ", finding.Headline);
        Assert.StartsWith("It is proved that no set of fewer failures leaves", finding.Certainty);
    }

    [Fact]
    public async Task The_options_of_an_empty_order_repeat_it()
    {
        var finding = await LocalJobs.FindingAsync(TwoTriangles, "algorithm=given&givenCount=0");
        Assert.StartsWith("This run removed nothing", finding.Headline);
    }

    private static int Size(int set) => BitOperations.PopCount((uint)set);

    /// <summary>A small network, often in several pieces. A set of failures is a bit mask.</summary>
    private sealed class Sample
    {
        private readonly int nodes;
        private readonly (int Low, int High)[] links;
        private readonly bool linksFail;

        public Sample(Random random, bool linksFail)
        {
            this.linksFail = linksFail;
            nodes = random.Next(4, 10);
            var drawn = Enumerable.Range(0, random.Next(2, 11)).Select(_ => random.Next(1, nodes));
            links = [.. drawn.Select(high => (random.Next(high), high)).Distinct()];
        }

        public IEnumerable<int> Sets => Enumerable.Range(0, 1 << (linksFail ? links.Length : nodes));

        public string File => JsonSerializer.Serialize(new
        {
            nodes = Enumerable.Range(0, nodes).Select(node => new { id = $"n{node}" }),
            edges = links.Select(link => new[] { $"n{link.Low}", $"n{link.High}" }),
        });

        public int Largest(int failed) => Pieces(failed).DefaultIfEmpty().Max();

        public int Pairs(int failed) => Pieces(failed).Sum(size => size * (size - 1) / 2);

        public int NamedIn(string sentence)
        {
            var names = linksFail
                ? links.Select(link => $"n{link.Low} – n{link.High}|n{link.High} – n{link.Low}")
                : Enumerable.Range(0, nodes).Select(node => $"n{node}");
            return names.Select((name, at) => Regex.IsMatch(sentence, name) ? 1 << at : 0).Sum();
        }

        private IEnumerable<int> Pieces(int failed)
        {
            bool Has(int element) => ((failed >> element) & 1) == 1;
            var labels = Enumerable.Range(0, nodes).ToArray();
            for (var link = 0; link < links.Length; link++)
            {
                var (low, high) = links[link];
                if (linksFail ? Has(link) : Has(low) || Has(high)) continue;
                labels.AsSpan().Replace(labels[low], labels[high]);
            }
            return labels.Where((_, node) => linksFail || !Has(node)).CountBy(label => label).Select(one => one.Value);
        }
    }
}
