namespace NetAttack.Api.Tests.Support;

/// <summary>One service with these settings, on its own database, for all the tests of a class.</summary>
public abstract class ServiceFixture(params string[] settings) : IAsyncLifetime
{
    internal ServiceProcess Process { get; private set; } = null!;

    public async Task InitializeAsync() =>
        Process = await ServiceProcess.StartAsync(await TestPostgres.CreateDatabaseAsync(), settings);

    public async Task DisposeAsync() => await Process.DisposeAsync();
}
