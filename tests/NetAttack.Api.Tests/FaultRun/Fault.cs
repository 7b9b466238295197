namespace NetAttack.Api.Tests.FaultRun;

internal enum FaultKind
{
    FreezeService,
    KillService,
    TerminateService,
    FreezePrimary,
    KillConnections,
    CrashPrimary,
    FillDisk,
    FailOverAfterCrash,
    FailOverAfterFreeze,
}

/// <param name="Target">The index of a service, or <see cref="Database"/>.</param>
/// <param name="Duration">How long a freeze or a full disk lasts.</param>
/// <param name="Pause">How long the target is left alone afterwards.</param>
internal sealed record Fault(FaultKind Kind, int Target, TimeSpan Duration, TimeSpan Pause)
{
    public const int Database = -1;

    /// <summary>In a hundred faults. Those that start a process are rarer, because they cost the most time.</summary>
    private static readonly (FaultKind Kind, int Share)[] Mix =
    [
        (FaultKind.FreezeService, 62),
        (FaultKind.KillService, 4),
        (FaultKind.TerminateService, 1),
        (FaultKind.FreezePrimary, 9),
        (FaultKind.KillConnections, 15),
        (FaultKind.CrashPrimary, 3),
        (FaultKind.FillDisk, 4),
        (FaultKind.FailOverAfterCrash, 1),
        (FaultKind.FailOverAfterFreeze, 1),
    ];

    public static IEnumerable<Fault> Draw(Random random)
    {
        var kinds = Mix.SelectMany(entry => Enumerable.Repeat(entry.Kind, entry.Share)).ToArray();
        while (true)
        {
            random.Shuffle(kinds);
            foreach (var kind in kinds)
            {
                var target = kind <= FaultKind.TerminateService ? random.Next(FaultyDeployment.Roles.Length) : Database;
                // One in five lasts long enough for a job to be taken from its worker, or a host to count as hung.
                var seconds = random.Next(5) == 0 ? 3 + (3 * random.NextDouble()) : 0.1 + random.NextDouble();
                var pause = 0.5 + (1.5 * random.NextDouble());
                yield return new Fault(kind, target, TimeSpan.FromSeconds(seconds), TimeSpan.FromSeconds(pause));
            }
        }
    }

    public override string ToString() => Target == Database ? $"{Kind}" : $"{Kind} {Target}";
}
