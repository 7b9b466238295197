namespace NetAttack.Api.Infrastructure.Settings;

/// <summary>How the service guards against a database that hangs or fills its disk.</summary>
internal sealed class DatabaseSettings(SettingsReader reader)
{
    /// <summary>How long a host may take over a health check before it counts as hung.</summary>
    public TimeSpan Timeout { get; } =
        reader.Duration("Database:Timeout", least: TimeSpan.FromSeconds(1), most: TimeSpan.FromMinutes(15))
        ?? TimeSpan.FromSeconds(10);

    /// <summary>Disk space that is held back for when the disk is full. The default holds two WAL segments.</summary>
    public long ReserveBytes { get; } = reader.Bytes("Database:ReserveBytes") ?? 40 << 20;
}
