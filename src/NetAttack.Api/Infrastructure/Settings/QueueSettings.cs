namespace NetAttack.Api.Infrastructure.Settings;

internal sealed class QueueSettings(SettingsReader reader)
{
    /// <summary>How long a worker may be silent before its job goes to another.</summary>
    public TimeSpan InvisibilityTimeout { get; } =
        reader.Duration("Queue:InvisibilityTimeout", least: TimeSpan.FromSeconds(1), most: TimeSpan.FromDays(1))
        ?? TimeSpan.FromSeconds(20);

    /// <summary>How many times a job may lose its worker before it fails.</summary>
    public int MaxAttempts { get; } = reader.Count("Queue:MaxAttempts", most: 100) ?? 3;
}
