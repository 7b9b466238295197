namespace NetAttack.Cli;

/// <summary>One line on standard error, redrawn a few times a second and wiped at the end.</summary>
internal sealed class ProgressBar
{
    private const int Cells = 24;
    private const int Width = 56;
    private const int RedrawMilliseconds = 100;

    private readonly Lock drawing = new();
    private long dueAt = Environment.TickCount64 + RedrawMilliseconds;

    /// <param name="work">Gets somewhere to report to, unless standard error is not a terminal.</param>
    public static T During<T>(Func<Action<string, double>?, T> work)
    {
        if (Console.IsErrorRedirected) return work(null);
        try
        {
            return work(new ProgressBar().Show);
        }
        finally
        {
            Console.Error.Write($"\r{"",Width}\r");
        }
    }

    private void Show(string phase, double fraction)
    {
        lock (drawing)
        {
            if (Environment.TickCount64 < dueAt) return;
            dueAt = Environment.TickCount64 + RedrawMilliseconds;
            Console.Error.Write(
                $"\r[{new string('#', (int)(Cells * fraction)),-Cells}] {100 * fraction,3:0}% {phase}".PadRight(Width));
        }
    }
}
