namespace NetAttack.Api.Infrastructure.PrivatePostgres;

internal static class Folders
{
    public const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    public const UnixFileMode AnyoneRuns = OwnerOnly
        | UnixFileMode.GroupRead | UnixFileMode.GroupExecute
        | UnixFileMode.OtherRead | UnixFileMode.OtherExecute;

    /// <summary>NetAttack's folder in the user's local application data; null for a user without a home.</summary>
    public static string? ApplicationData
    {
        get
        {
            var folder = Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
            return folder == "" ? null : Path.Combine(folder, "NetAttack");
        }
    }

    /// <summary>Makes sure of a folder of our own, with this mode whatever the umask.</summary>
    public static string Create(string folder, UnixFileMode mode)
    {
        Directory.CreateDirectory(folder);
        SetMode(folder, mode);
        return folder;
    }

    public static void SetMode(string path, UnixFileMode mode)
    {
        if (!OperatingSystem.IsWindows()) File.SetUnixFileMode(path, mode);
    }

    /// <summary>
    /// Removes a temporary folder. One that an orphaned program still writes to is left for the next time.
    /// </summary>
    public static void Discard(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (IOException)
        {
            // Gone already, or still in use.
        }
    }
}
