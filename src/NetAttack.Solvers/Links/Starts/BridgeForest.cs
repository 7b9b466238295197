using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Links.Cuts;

namespace NetAttack.Solvers.Links.Starts;

/// <summary>
/// Meets a limit with bridges alone. From the leaves up, a block that holds too much drops its heaviest branches, which
/// takes the fewest bridges there can be (Kundu and Misra 1977). With costs it drops the heaviest for their cost.
/// </summary>
internal sealed class BridgeForest
{
    // Each comes before those that hang from it.
    private readonly List<Block> blocks = [];
    private readonly int[] removed;

    /// <param name="removed">Links that are gone already, and are part of every cut.</param>
    public BridgeForest(LinkIndex links, int[] removed, RunContext run)
    {
        this.removed = removed;
        var graph = removed.Length == 0 ? links.Graph : links.Without(removed);
        var walks = new LowLinks(graph, run);
        var blockOf = new Block[graph.NodeCount];
        for (var root = 0; root < blockOf.Length; root++)
        {
            if (!walks.IsFresh(root) || graph.Degree(root) == 0) continue;
            foreach (var node in walks.Walk(root))
            {
                var parent = walks.Parent(node);
                if (node == root) blocks.Add(blockOf[node] = new Block(-1));
                if (walks.HangsByBridge(node))
                {
                    blocks.Add(blockOf[node] = new Block(links.Between(node, parent)));
                    (blockOf[parent].Branches ??= []).Add(blockOf[node]);
                }
                (blockOf[node] ??= blockOf[parent]).Size++;
            }
        }
    }

    /// <summary>Null if a block is over the limit by itself.</summary>
    public int[]? Cut(LinkProblem problem, RunContext run)
    {
        var cut = removed.ToList();
        for (var at = blocks.Count - 1; at >= 0; at--)
        {
            run.Poll(at);
            var block = blocks[at];
            if (block.Size > problem.Limit) return null;
            block.Held = block.Size + (block.Branches?.Sum(branch => branch.Held) ?? 0);
            if (block.Held > problem.Limit) Shed(problem, block, cut);
        }
        return [.. cut];
    }

    private static void Shed(LinkProblem problem, Block block, List<int> cut)
    {
        var branches = block.Branches!.OrderByDescending(branch => branch.Held / problem.Cost(branch.Bridge)).ToArray();
        for (var at = 0; block.Held > problem.Limit; at++)
        {
            // The last need not be the best value, only enough.
            bool IsEnough(Block branch) => block.Held - branch.Held <= problem.Limit;
            var dropped = branches[at];
            if (IsEnough(dropped))
            {
                dropped = branches.Skip(at).Where(IsEnough).MinBy(last => problem.Cost(last.Bridge))!;
            }
            cut.Add(dropped.Bridge);
            block.Held -= dropped.Held;
        }
    }

    // Nodes that no single link separates.
    private sealed class Block(int bridge)
    {
        public int Bridge => bridge;

        public int Size { get; set; }

        public List<Block>? Branches { get; set; }

        /// <summary>With what still hangs from it.</summary>
        public int Held { get; set; }
    }
}
