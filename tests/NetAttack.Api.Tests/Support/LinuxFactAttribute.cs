namespace NetAttack.Api.Tests.Support;

public enum Privilege { None, Mount, NetworkNamespace }

/// <summary>A test that needs Linux, and perhaps a privilege. It is skipped where either is missing.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class LinuxFactAttribute : FactAttribute
{
    /// <param name="variable">An environment variable that must be set for the test to run.</param>
    public LinuxFactAttribute(Privilege privilege = Privilege.None, string? variable = null)
    {
        Privilege = privilege;
        Variable = variable;
        if (variable is not null && Environment.GetEnvironmentVariable(variable) is null)
            Skip = $"It runs only when {variable} is set.";
        else if (!OperatingSystem.IsLinux())
            Skip = "It needs Linux.";
        else if (privilege == Privilege.Mount && !SmallDisk.IsPossible.Value)
            Skip = "It needs the right to mount a file system.";
        else if (privilege == Privilege.NetworkNamespace && !NetworkNamespace.IsPossible.Value)
            Skip = "It needs iproute2 and the right to create network namespaces.";
    }

    public Privilege Privilege { get; }

    public string? Variable { get; }
}
