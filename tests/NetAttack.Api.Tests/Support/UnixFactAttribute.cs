namespace NetAttack.Api.Tests.Support;

/// <summary>A test that sends signals or uses Unix's file modes, and so is skipped on Windows.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class UnixFactAttribute : FactAttribute
{
    /// <param name="program">
    /// One that it also needs. Without it the test is skipped, except in CI, which installs it.
    /// </param>
    public UnixFactAttribute(string? program = null)
    {
        Program = program;
        if (OperatingSystem.IsWindows()) Skip = "It needs Unix.";
        else if (program is not null && Find(program) is null && Environment.GetEnvironmentVariable("CI") is null)
            Skip = $"It needs {program}.";
    }

    public string? Program { get; }

    public static string? Find(string program) => $"{Environment.GetEnvironmentVariable("PATH")}:/usr/sbin".Split(':')
        .Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists);
}
