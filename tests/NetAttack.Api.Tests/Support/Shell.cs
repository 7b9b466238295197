using System.Diagnostics;

namespace NetAttack.Api.Tests.Support;

/// <summary>Runs a short shell script to its end. The script gets the arguments as $1, $2 and so on.</summary>
internal static class Shell
{
    public static void Run(string script, params string[] arguments)
    {
        var (exitCode, errors) = Execute(script, arguments);
        Assert.True(exitCode == 0, $"{script}: {errors}");
    }

    public static bool Succeeds(string script, params string[] arguments) => Execute(script, arguments).ExitCode == 0;

    private static (int ExitCode, string Errors) Execute(string script, string[] arguments)
    {
        var start = new ProcessStartInfo("sh", ["-c", $"PATH=$PATH:/usr/sbin:/sbin; {script}", "sh", .. arguments])
        {
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, errors);
    }
}
