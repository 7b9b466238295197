using System.ComponentModel;
using System.Diagnostics;
using NetAttack.Api.Infrastructure.Errors;

namespace NetAttack.Api.Infrastructure.PrivatePostgres;

/// <summary>A program to run to its end.</summary>
internal sealed class Command(string program, params string[] arguments)
{
    private const int MissingLibraryOnWindows = unchecked((int)0xC0000135);

    /// <summary>The user to run as; null is this process's own.</summary>
    public string? Account { get; init; }

    /// <summary>Passed as PGDATA: as an argument, pg_ctl would hand it to a shell.</summary>
    public string? DataFolder { get; init; }

    /// <returns>What the program printed.</returns>
    /// <exception cref="StartupException">It could not run, or it failed.</exception>
    public async Task<string> RunAsync()
    {
        using var process = Start();
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();
        // On Windows the server inherits pg_ctl's pipes, which then never close.
        if (OperatingSystem.IsWindows() && await Task.WhenAny(output, Task.Delay(2000)) != output
            && process.ExitCode == 0)
        {
            return "";
        }
        if (process.ExitCode == 0) return (await output).Trim();
        if (process.ExitCode == MissingLibraryOnWindows)
        {
            throw new StartupException(
                $"{Path.GetFileName(program)} needs the Microsoft Visual C++ Redistributable (x64)");
        }
        throw new StartupException(
            $"{Path.GetFileName(program)} failed with code {process.ExitCode}: {(await errors).Trim()}");
    }

    private Process Start()
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Path.GetPathRoot(AppContext.BaseDirectory),
            UserName = Account,
            // On Windows, Ctrl+C goes to every process on a console. One of its own lets the service stop the server in
            // order.
            CreateNoWindow = true,
        };
        // The service's keys are not the server's to see, and the user's PG* variables are meant for other servers.
        if (!OperatingSystem.IsWindows()) start.Environment.Clear();
        start.Environment["PATH"] = Environment.GetEnvironmentVariable("PATH");
        start.Environment["LC_ALL"] = "C";
        start.Environment["TZ"] = "UTC";
        if (DataFolder is not null) start.Environment["PGDATA"] = DataFolder;
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw new StartupException(error.Message);
        }
    }
}
