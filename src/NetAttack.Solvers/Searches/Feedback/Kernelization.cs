using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>Shrinks a kernel by rules that keep an optimum, and collects the nodes that they take.</summary>
/// <param name="isInStart">A feedback set by origin. It is kept one of the kernel, and gets no dearer.</param>
internal sealed class Kernelization(RunContext run, bool[]? isInStart = null)
{
    // A large kernel gets another round only if the last removed this share of it, which keeps the time near-linear.
    private const double LeastShrinkage = 0.02;
    private const int SmallKernel = 1000;
    private const int PassesPerRound = 6;

    /// <summary>The nodes that were taken, by origin.</summary>
    public List<int> Taken { get; } = [];

    /// <summary>Their price. It is infinite if the nodes that must stay hold a cycle.</summary>
    public double Cost { get; private set; }

    public long Work { get; private set; }

    public FeedbackKernel Reduce(FeedbackKernel kernel)
    {
        for (var goesOn = true; goesOn && kernel.Size > 0;)
        {
            var before = kernel.Size;
            var builder = new ReductionRules(kernel, this, run).Apply();
            kernel = builder.Build();
            if (builder.IsInfeasible) Cost = double.PositiveInfinity;
            Work += PassesPerRound * before;
            goesOn = builder.HasMerged && (kernel.Size < (1 - LeastShrinkage) * before || before < SmallKernel);
        }
        return kernel;
    }

    public void Take(FeedbackKernel kernel, int node)
    {
        Taken.Add(kernel.Origins[node]);
        Cost += kernel.Price[node];
    }

    /// <summary>Notes that a node is gone, since a substitute is no dearer and is on all of its cycles.</summary>
    public void Replace(FeedbackKernel kernel, int node, int substitute)
    {
        if (isInStart is not null && isInStart[kernel.Origins[node]]) isInStart[kernel.Origins[substitute]] = true;
    }
}
