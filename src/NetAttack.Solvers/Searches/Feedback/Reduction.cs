using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// Shrinks a kernel by rules that keep an optimum, and collects the nodes that they take into the set.
/// </summary>
/// <param name="known">
/// By origin, a feedback set. It is changed so that it stays one of the kernel, and gets no dearer.
/// </param>
internal sealed class Reduction(RunContext run, bool[]? known = null)
{
    // A further pass is made only after one that removed this share of the kernel, which keeps large ones near-linear.
    private const double LeastShrinkage = 0.02;
    private const int SmallKernel = 1000;

    /// <summary>By origin.</summary>
    public List<int> Taken { get; } = [];

    /// <summary>Of what was taken. Infinite if nodes that must stay hold a loop.</summary>
    public double Cost { get; private set; }

    public long Work { get; private set; }

    public Kernel Reduce(Kernel kernel)
    {
        const int passesPerRound = 6;
        for (var isWorthwhile = true; isWorthwhile && kernel.Size > 0;)
        {
            var before = kernel.Size;
            var pass = new ReductionPass(kernel, this, run);
            kernel = pass.Run();
            Work += passesPerRound * before;
            isWorthwhile = pass.LeftMoreToDo && (kernel.Size < (1 - LeastShrinkage) * before || before < SmallKernel);
        }
        return kernel;
    }

    public void Take(Kernel kernel, int node)
    {
        Taken.Add(kernel.Origins[node]);
        Cost += kernel.Price[node];
    }

    public void GiveUp() => Cost = double.PositiveInfinity;

    /// <summary>Notes that a node is gone, since its heir is no dearer and is on all of its loops.</summary>
    public void Replace(Kernel kernel, int node, int heir)
    {
        if (known is not null && known[kernel.Origins[node]]) known[kernel.Origins[heir]] = true;
    }
}
