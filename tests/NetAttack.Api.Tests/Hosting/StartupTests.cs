using System.Net;
using System.Net.Sockets;
using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Hosting;

public sealed class StartupTests
{
    [Theory]
    [InlineData("--help", "Usage: netattack")]
    [InlineData("--version", @"^netattack \d+\.\d+\.\d+$")]
    public async Task Help_and_version_answer_without_starting_anything(string argument, string pattern)
    {
        await using var service = new ServiceProcess(["NetAttack__Role=nonsense"], [argument]);
        Assert.Equal(0, await service.ExitCodeAsync());
        Assert.Matches(pattern, service.Log);
    }

    [Theory]
    [InlineData("NetAttack__Role=boss", "NetAttack__Role must be one of all, api, worker")]
    [InlineData("ASPNETCORE_URLS=http://0.0.0.0:0", "without API keys")]
    [InlineData("ASPNETCORE_URLS=http://127.0.0.1:80x", "Cannot listen on")]
    [InlineData(
        "ConnectionStrings__Postgres=mysql://me:hunter2@localhost/db",
        "ConnectionStrings__Postgres must have the form")]
    [InlineData("ConnectionStrings__Postgres=postgres://me:hunter2@127.0.0.1/db?colour=red", "'colour'")]
    [InlineData(
        "ConnectionStrings__Postgres=Host=127.0.0.1;Password=hunter2;Target Session Attributes=standby", "read-write")]
    [InlineData("ConnectionStrings__Postgres=Host=127.0.0.1;Password=hunter2;Maximum Pool Size=4", "needs at least")]
    [InlineData("NetAttack__PathBase=/a b", "NetAttack__PathBase must be")]
    public async Task A_bad_setting_gets_one_line(string setting, string expected)
    {
        var line = await RefusalAsync([setting]);
        Assert.Contains(expected, line);
        Assert.DoesNotContain("hunter2", line);
    }

    [UnixFact]
    public async Task A_data_directory_that_cannot_be_made_gets_one_line()
    {
        var line = await RefusalAsync(["NetAttack__DataDirectory=/dev/null/data"]);

        Assert.Contains("Cannot use the data directory", line);
    }

    [Fact]
    public async Task An_unknown_argument_gets_one_line() =>
        Assert.Contains("'--port'", await RefusalAsync([], "--port", "80"));

    [Fact]
    public async Task A_port_in_use_gets_one_line()
    {
        using var other = new TcpListener(IPAddress.Loopback, 0);
        other.Start();
        Assert.Contains("already in use", await RefusalAsync([], "--urls", $"http://{other.LocalEndpoint}"));
    }

    [Fact]
    public async Task An_unreachable_database_gets_one_line_without_the_password()
    {
        // Bound and not listening, so the port is ours and refuses connections.
        using var closed = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        closed.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var line = await RefusalAsync(
            [$"ConnectionStrings__Postgres=Host={closed.LocalEndPoint};Username=me;Password=hunter2"]);
        Assert.Contains($"Cannot connect to the PostgreSQL database at {closed.LocalEndPoint}", line);
        Assert.DoesNotContain("hunter2", line);
    }

    /// <returns>The only line that the service printed before it gave up.</returns>
    internal static async Task<string> RefusalAsync(string[] settings, params string[] arguments)
    {
        await using var service = new ServiceProcess(settings, arguments);
        Assert.Equal(1, await service.ExitCodeAsync());
        return Assert.Single(service.Lines);
    }
}
