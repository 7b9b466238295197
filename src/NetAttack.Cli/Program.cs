namespace NetAttack.Cli;

/// <summary>The command line without the service.</summary>
internal static class Program
{
    private static Task<int> Main(string[] args) => Commands.RunAsync(args);
}
