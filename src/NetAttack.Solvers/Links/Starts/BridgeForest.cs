using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Links.Cuts;

namespace NetAttack.Solvers.Links.Starts;

/// <summary>
/// Tree partitioning (Kundu and Misra 1977) on the forest of bridges. From the leaves up, a block whose subtree is over
/// the limit drops its heaviest branches, which takes the fewest bridges there can be. With costs it is a heuristic,
/// and drops the branches that are heaviest for their cost.
/// </summary>
internal sealed class BridgeForest
{
    // Each block comes before those that hang from it.
    private readonly List<Block> blocks = [];

    public BridgeForest(LinkProblem problem, RunContext run)
    {
        var walks = new LowLinks(problem.Graph, run);
        var blockOf = new Block[problem.Graph.NodeCount];
        for (var root = 0; root < blockOf.Length; root++)
        {
            if (!walks.IsFresh(root) || problem.Graph.Degree(root) == 0) continue;
            foreach (var node in walks.Walk(root))
            {
                var parent = walks.Parent(node);
                var bridge = walks.HangsByBridge(node) ? problem.Links.Between(node, parent) : -1;
                var canCut = bridge >= 0 && !problem.IsProtected(bridge);
                blockOf[node] = canCut || node == root ? new Block(bridge) : blockOf[parent];
                if (blockOf[node].Size == 0) blocks.Add(blockOf[node]);
                if (canCut) blockOf[parent].Add(blockOf[node]);
                blockOf[node].Size++;
            }
        }
    }

    /// <summary>Null if a block is over the limit by itself.</summary>
    public int[]? Cut(LinkProblem problem, RunContext run)
    {
        var cut = new List<int>();
        for (var at = blocks.Count - 1; at >= 0; at--)
        {
            run.Poll(at);
            var block = blocks[at];
            if (block.Size > problem.Limit) return null;
            block.SubtreeSize = block.Size + (block.Branches?.Sum(branch => branch.SubtreeSize) ?? 0);
            if (block.SubtreeSize > problem.Limit) DropBranches(problem, block, cut);
        }
        return [.. cut];
    }

    private static void DropBranches(LinkProblem problem, Block block, List<int> cut)
    {
        var branches = block.Branches!.OrderByDescending(branch => branch.SubtreeSize / CostOf(branch)).ToArray();
        for (var at = 0; block.SubtreeSize > problem.Limit; at++)
        {
            // The last branch only has to be large enough, so the cheapest such branch is taken.
            var dropped = IsEnough(branches[at]) ? branches.Skip(at).Where(IsEnough).MinBy(CostOf)! : branches[at];
            cut.Add(dropped.Bridge);
            block.SubtreeSize -= dropped.SubtreeSize;
        }

        double CostOf(Block branch) => problem.Cost(branch.Bridge);

        bool IsEnough(Block branch) => block.SubtreeSize - branch.SubtreeSize <= problem.Limit;
    }

    /// <summary>Nodes that no single removable link separates, and the bridge from which they hang.</summary>
    private sealed class Block(int bridge)
    {
        public int Bridge => bridge;

        public int Size { get; set; }

        /// <summary>Null for a leaf, since most blocks are leaves.</summary>
        public List<Block>? Branches { get; private set; }

        /// <summary>The size with the branches that have not been dropped.</summary>
        public int SubtreeSize { get; set; }

        public void Add(Block branch)
        {
            Branches ??= [];
            Branches.Add(branch);
        }
    }
}
