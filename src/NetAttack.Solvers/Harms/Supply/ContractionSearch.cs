using NetAttack.Core.Runtime;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Harms.Supply;

/// <summary>
/// Large neighbourhood search by contraction. A round merges the vertices on which the best cut and a few remembered
/// ones agree, except in a ball, and runs the branch and bound on the small network that is left. So it can redraw a
/// border, or trade whole districts for others far away.
/// </summary>
internal sealed class ContractionSearch(
    SupplyProblem problem, CutNetwork network, SupplyGoal goal, Rng rng, RunContext run)
{
    // Each vertex has a bit for its side in each remembered cut. The lowest bit is the best cut's.
    private const int Slots = 64;

    private const int MostCutsInRound = 4;
    private const int MostCentres = 4;
    private const int SmallestBall = 16;
    private const int LargestBall = 1000;
    private const long PassesForRound = 300;

    private readonly ulong[] sides = new ulong[network.VertexCount];
    private readonly ulong[] labels = new ulong[network.VertexCount];
    private readonly bool[] isInBall = new bool[network.VertexCount];
    private readonly List<int> ball = [];
    private readonly List<int> border = [];
    private Outage? current;
    private int remembered;

    /// <summary>Keeps a uniform sample of the cuts that it is given (reservoir sampling).</summary>
    public void Remember(Cut cut)
    {
        remembered++;
        var slot = remembered < Slots ? remembered : 1 + rng.Next(remembered);
        if (slot < Slots) Store(slot, cut.IsCutOff);
    }

    public void Run(WorkBudget budget)
    {
        while (!budget.IsExhausted() && goal.CostLimit >= 0)
        {
            FollowBest();
            ChooseLabels();
            GrowBall();
            var (small, clusters) = network.Contract(labels, isInBall);
            budget.Spend(4 * network.Size);
            var smallGoal = CutGoal.Of(problem, goal, budget, clusters);
            new SideBranching(small, smallGoal, rng, run).Run(budget.Take(PassesForRound * small.Size));
        }
    }

    private void Store(int slot, bool[] isCutOff)
    {
        var bit = 1UL << slot;
        for (var vertex = 0; vertex < sides.Length; vertex++)
        {
            sides[vertex] = isCutOff[vertex] ? sides[vertex] | bit : sides[vertex] & ~bit;
        }
    }

    private void FollowBest()
    {
        if (ReferenceEquals(current, goal.Best)) return;
        current = goal.Best;
        var isCutOff = CutNetwork.CutOffBy(problem, current.Failed);
        Store(0, isCutOff);
        border.Clear();
        for (var arc = 0; arc < network.Heads.Length; arc++)
        {
            var tail = network.Heads[network.Reverse[arc]];
            if (isCutOff[tail] && !isCutOff[network.Heads[arc]]) border.Add(tail);
        }
    }

    private void ChooseLabels()
    {
        var mask = 1UL;
        var filled = Math.Min(Slots, remembered + 1);
        for (var count = rng.Next(MostCutsInRound + 1); count > 0; count--) mask |= 1UL << rng.Next(filled);
        for (var vertex = 0; vertex < labels.Length; vertex++) labels[vertex] = sides[vertex] & mask;
    }

    private void GrowBall()
    {
        foreach (var vertex in ball) isInBall[vertex] = false;
        ball.Clear();
        var size = (int)rng.LogUniform(SmallestBall, LargestBall);
        if (border.Count > 0 && rng.Next(2) == 0)
        {
            for (var centres = rng.Next(MostCentres); centres >= 0; centres--) Include(border[rng.Next(border.Count)]);
        }
        else
        {
            Include(rng.Next(network.VertexCount));
        }
        for (var next = 0; next < ball.Count && ball.Count < size; next++)
        {
            var vertex = ball[next];
            for (var arc = network.Offsets[vertex]; arc < network.Offsets[vertex + 1] && ball.Count < size; arc++)
            {
                Include(network.Heads[arc]);
            }
        }
    }

    private void Include(int vertex)
    {
        if (isInBall[vertex]) return;
        isInBall[vertex] = true;
        ball.Add(vertex);
    }
}
