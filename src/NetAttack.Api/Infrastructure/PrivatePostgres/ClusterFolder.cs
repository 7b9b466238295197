using System.Globalization;
using NetAttack.Api.Infrastructure.Errors;

namespace NetAttack.Api.Infrastructure.PrivatePostgres;

/// <summary>
/// The files of the private PostgreSQL, in `postgres` under the data directory. This layout is a stored format.
/// Only the service's user can enter the folder; that keeps the password, and so the server, from every other user.
/// </summary>
internal sealed class ClusterFolder(string dataDirectory)
{
    public const string LogName = "server.log";

    public string DataDirectory { get; } = dataDirectory;

    public string Root { get; } = Folders.Create(Path.Combine(dataDirectory, "postgres"), Folders.OwnerOnly);

    /// <summary>PostgreSQL's own data folder. It appears by a rename, once it is complete.</summary>
    public string Data => Path.Combine(Root, "data");

    public string Log => Path.Combine(Data, LogName);

    public string PasswordFile => Path.Combine(Root, "password");

    public string PortFile => Path.Combine(Root, "port");

    /// <summary>Held by the one service that is creating, starting or stopping the server.</summary>
    public string ControlLock => Path.Combine(Root, "control.lock");

    /// <summary>Shared by all the services that use the server.</summary>
    public string UsersLock => Path.Combine(Root, "users.lock");

    /// <summary>The version of PostgreSQL that made the data; null if there is no data.</summary>
    public int? ReadMajor()
    {
        if (!Directory.Exists(Data) || !Directory.EnumerateFileSystemEntries(Data).Any()) return null;
        return ReadNumber(Path.Combine(Data, "PG_VERSION")) ?? throw new StartupException(
            $"{Data} holds files but no readable PG_VERSION. " +
            "It is untouched: restore it from a backup, or move it away to start afresh.");
    }

    public int? ReadPort() => ReadNumber(PortFile);

    private static int? ReadNumber(string file) =>
        File.Exists(file) && int.TryParse(File.ReadAllText(file), CultureInfo.InvariantCulture, out var number)
            ? number
            : null;
}
