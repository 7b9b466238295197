using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Dapper;
using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Infrastructure.PrivatePostgres;
using NetAttack.Api.Tests.Hosting;
using NetAttack.Api.Tests.Support;
using Npgsql;

namespace NetAttack.Api.Tests.Storage;

/// <summary>A server with a certificate for db.test from a CA of its own. It also takes plain connections.</summary>
public sealed class TlsServer : IAsyncLifetime
{
    internal PostgresServer Postgres { get; } = new();

    internal string RightCa => Path.Combine(Postgres.Folder, "right.crt");

    internal string WrongCa => Path.Combine(Postgres.Folder, "wrong.crt");

    public async Task InitializeAsync()
    {
        if (!OperatingSystem.IsLinux()) return;
        using var authority = CreateAuthority(RightCa);
        using var other = CreateAuthority(WrongCa);
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=db.test", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddDnsName("db.test");
        request.CertificateExtensions.Add(names.Build());
        using var certificate = request.Create(authority, authority.NotBefore, authority.NotAfter, [1]);

        var file = Path.Combine(Postgres.Folder, "server.pem");
        await File.WriteAllTextAsync(file, $"{certificate.ExportCertificatePem()}\n{key.ExportPkcs8PrivateKeyPem()}");
        Folders.SetMode(file, UnixFileMode.UserRead);
        await Postgres.CreateAsync($"ssl = on\nssl_cert_file = '{file}'\nssl_key_file = '{file}'");
    }

    public Task DisposeAsync() => Postgres.DisposeAsync().AsTask();

    private static X509Certificate2 CreateAuthority(string file)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={Path.GetFileName(file)}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(true, false, 0, critical: true));
        var authority = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        File.WriteAllText(file, authority.ExportCertificatePem());
        return authority;
    }
}

public sealed class TlsTests(TlsServer server) : IClassFixture<TlsServer>
{
    private const string Refused = "refused";

    private int Port => server.Postgres.Port;

    private string Url => $"postgres://netattack@127.0.0.1:{Port}/postgres";

    [LinuxFact]
    public async Task The_service_refuses_to_start_less_safely_than_it_was_asked()
    {
        var plain = new NpgsqlConnectionStringBuilder(await TestPostgres.CreateDatabaseAsync());
        var withoutTls = $"postgres://{plain.Username}:{plain.Password}@{plain.Host}:{plain.Port}/{plain.Database}";

        var refusals = await Task.WhenAll(
            RefusalAsync($"{Url}?sslmode=require&sslrootcert={server.WrongCa}"),
            RefusalAsync($"{withoutTls}?sslrootcert=system"),
            RefusalAsync(withoutTls, "PGSSLMODE=verify-full"));

        Assert.Contains("certificate", refusals[0]);
        Assert.All(refusals[1..], refusal => Assert.Contains("SSL connection requested", refusal));

        static Task<string> RefusalAsync(string url, params string[] variables) =>
            StartupTests.RefusalAsync([$"ConnectionStrings__Postgres={url}", .. variables]);
    }

    [LinuxFact]
    public async Task The_service_runs_a_job_over_a_Unix_socket()
    {
        await using var service = await ServiceProcess.StartAsync(
            $"postgres://netattack@:{Port}/postgres?host={server.Postgres.Folder}");

        await new ApiClient(service).SolveAsync(JobCalls.Small());
    }

    [LinuxFact]
    public async Task A_connection_is_as_safe_as_libpq_would_make_it()
    {
        var right = $"sslrootcert={server.RightCa}";
        var wrong = $"sslrootcert={server.WrongCa}";
        var named = $"postgres://netattack@db.test:{Port}/postgres?hostaddr=127.0.0.1";
        var keywords = $"Host=127.0.0.1;Port={Port};{PostgresServer.Login}";
        var socket = $"postgres://netattack@{Uri.EscapeDataString(server.Postgres.Folder)}:{Port}/postgres";
        (string Connection, string Variable, string Expected)[] cases =
        [
            (Url, "", "TLSv1.3"),
            (Url, "PGSSLMODE=disable", "plain"),
            ($"{Url}?sslmode=disable", "PGSSLMODE=verify-full", "plain"),
            ($"{Url}?ssl=true", "PGSSLMODE=disable", "TLSv1.3"),
            ($"{Url}?ssl_max_protocol_version=TLSv1.2", "", "TLSv1.2"),
            ($"{Url}?{right}", "", "TLSv1.3"),
            ($"{Url}?{wrong}", "", Refused),
            ($"{Url}?sslmode=require&{right}", "", "TLSv1.3"),
            ($"{Url}?sslmode=require", $"PGSSLROOTCERT={server.WrongCa}", Refused),
            ($"{Url}?sslmode=verify-full&{right}", "", Refused),
            ($"{Url}?channel_binding=require", "", Refused),
            ($"{Url}?require_auth=scram-sha-256", "", Refused),
            ($"{Url}?require_auth=none&keepalives=1&keepalives_count=3&tcp_user_timeout=9000", "", "TLSv1.3"),
            ($"{named}&sslmode=verify-full&{right}", "", "TLSv1.3"),
            ($"{named}&sslmode=verify-full&{wrong}", "", Refused),
            (named, "PGSSLROOTCERT=system", Refused),
            ($"{keywords};SSL Mode=Require;Root Certificate={server.WrongCa}", "", Refused),
            (keywords, "PGSSLMODE=verify-full", Refused),
            (socket, "PGSSLMODE=verify-full", "plain"),
        ];

        var outcomes = await Task.WhenAll(cases.Select(row => OutcomeAsync(row.Connection, row.Variable)));

        Assert.Equal(cases, cases.Select((row, index) => (row.Connection, row.Variable, outcomes[index])));
    }

    private static async Task<string> OutcomeAsync(string connectionString, string variable)
    {
        try
        {
            await using var pool = await TestPostgres.OpenPoolAsync(connectionString, variable);
            await using var connection = await pool.OpenConnectionAsync();
            return await connection.ExecuteScalarAsync<string>(
                "SELECT version FROM pg_stat_ssl WHERE pid = pg_backend_pid()") ?? "plain";
        }
        catch (StartupException)
        {
            return Refused;
        }
    }
}
