using NetAttack.Api.Infrastructure.Errors;
using NetAttack.Api.Storage.Database.Connecting;
using NetAttack.Api.Tests.Support;
using Npgsql;

namespace NetAttack.Api.Tests.Storage;

public sealed class ConnectionSettingsTests
{
    [Theory]
    [InlineData("postgres://me@db.example:6543/shop", "", "db.example:6543")]
    [InlineData("postgresql://me:a@b?c@[::1]:5433", "", "::1:5433")]
    [InlineData("postgres://one:1,two/shop", "", "one:1 two:5432")]
    [InlineData("postgres:///shop?host=one,two&port=1,2", "", "one:1 two:2")]
    [InlineData("postgres://one,two/shop?port=7", "", "one:7 two:7")]
    [InlineData("postgres://me@:6543/shop?host=/run/postgresql", "", "/run/postgresql:6543")]
    [InlineData("postgres://db.example/shop?hostaddr=192.0.2.1", "", "192.0.2.1:5432")]
    [InlineData("postgres://", "PGHOST=db.example", "db.example:5432")]
    [InlineData("postgres://one/shop", "PGPORT=7", "one:7")]
    [InlineData("Host=one:1,[::1]:2,three;Port=3", "PGPORT=7", "one:1 ::1:2 three:3")]
    public void Hosts_and_ports_are_read_as_libpq_reads_them(string text, string variable, string expected) =>
        Assert.Equal(expected, string.Join(' ', Read(text, variable).Hosts));

    [Theory]
    [InlineData("postgres://me:p%40ss%3Bx@db/shop", "", "Password", "p@ss;x")]
    [InlineData("postgresql://me:a@b?c@db", "", "Password", "a@b?c")]
    [InlineData("postgres://db?user=me", "PGUSER=other", "Username", "me")]
    [InlineData("postgres://db", "PGDATABASE=shop", "Database", "shop")]
    [InlineData("postgres://db?connect_timeout=7", "", "Timeout", "7")]
    [InlineData("postgres://db?keepalives=0", "", "TCP Keepalive Time", "0")]
    [InlineData("postgres://db?keepalives_idle=9", "", "TCP Keepalive Time", "9")]
    [InlineData("postgres://db?maximum_pool_size=9", "", "Maximum Pool Size", "9")]
    [InlineData("postgres://db?sslrootcert=system", "", "SSL Mode", "VerifyFull")]
    [InlineData("postgres://db?sslmode=verify-full&ssl=true", "", "SSL Mode", "VerifyFull")]
    [InlineData("postgres://db", "PGREQUIRESSL=1", "SSL Mode", "Require")]
    [InlineData("Host=db", "PGCHANNELBINDING=require", "Require Auth", "ScramSHA256")]
    public void A_parameter_or_its_variable_reaches_the_driver(
        string text, string variable, string keyword, string value)
    {
        NpgsqlConnectionStringBuilder options = Read(text, variable).Hosts[0].CreateBuilder().ConnectionStringBuilder;
        Assert.Equal(value, $"{options[keyword]}");
    }

    [Theory]
    [InlineData("postgres://db?sslrootcert=system&sslmode=require", "", "verify-full")]
    [InlineData("postgres://db?sslmode=require&sslrootcert=/no/such.crt", "", "/no/such.crt")]
    [InlineData("postgres://db?sslmode=verify-ca", "", "sslrootcert")]
    [InlineData("postgres://db?sslmode=verify", "", "sslmode")]
    [InlineData("postgres://db?sslcrl=revoked.crl", "", "sslcrl")]
    [InlineData("postgres://db?sslcertmode=require", "", "sslcertmode")]
    [InlineData("postgres://db?oauth_issuer=x", "", "oauth_issuer")]
    [InlineData("postgres://db", "PGSERVICE=shop", "PGSERVICE")]
    [InlineData("Host=db", "PGREQUIREPEER=postgres", "PGREQUIREPEER")]
    [InlineData("postgres://db?channel_binding=require&require_auth=md5", "", "require_auth")]
    [InlineData("postgres:///shop?hostaddr=192.0.2.1&sslmode=verify-full", "", "host name")]
    [InlineData("postgres://one,two/shop?port=1,2,3", "", "3 ports")]
    [InlineData("postgres://db:99999", "", "port")]
    public void What_it_cannot_follow_is_refused_by_name(string text, string variable, string cause) =>
        Assert.Contains(cause, Assert.Throws<StartupException>(() => Read(text, variable)).Message);

    [Theory]
    [InlineData("", 2, 20)]
    [InlineData("", 10, 32)]
    [InlineData(";maxpoolsize=100", 2, 100)]
    public void The_pool_follows_the_workers_unless_the_connection_string_sizes_it(
        string extra, int workers, int size) =>
        Assert.Equal(size, new ConnectionSettings($"Host=db{extra}", _ => null, workers).Options.MaxPoolSize);

    private static ConnectionSettings Read(string text, string variable) => TestPostgres.ReadSettings(text, variable);
}
