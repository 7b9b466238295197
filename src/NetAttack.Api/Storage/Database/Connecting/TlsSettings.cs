using System.Net.Security;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using NetAttack.Api.Infrastructure.Errors;
using Npgsql;

namespace NetAttack.Api.Storage.Database.Connecting;

/// <summary>Decides how a server is verified, by libpq's rules wherever Npgsql's own are weaker.</summary>
internal sealed class TlsSettings
{
    private const string SystemRoots = "system";

    private readonly LibpqParameters parameters;

    /// <summary>A file's path, <see cref="SystemRoots"/> or null.</summary>
    private readonly string? roots;

    /// <param name="userFolder">libpq's ~/.postgresql, or null if its files do not apply.</param>
    public TlsSettings(LibpqParameters parameters, string? userFolder)
    {
        this.parameters = parameters;
        roots = string.IsNullOrEmpty(parameters.Options.RootCertificate) ? null : parameters.Options.RootCertificate;
        Mode = RequestedMode();
        if (Mode >= SslMode.Require) roots ??= ExistingFile(userFolder, "root.crt");

        // With a root certificate, libpq's `require` verifies the server. Npgsql's would not.
        if (Mode == SslMode.Require && roots is not null) Mode = SslMode.VerifyCA;
        RefuseWhatCannotBeFollowed(userFolder);
    }

    public SslMode Mode { get; }

    /// <param name="serverName">The name that the server's certificate must have.</param>
    public void Configure(NpgsqlDataSourceBuilder source, string serverName)
    {
        var options = source.ConnectionStringBuilder;
        options.SslMode = Mode;
        options.RootCertificate = Mode >= SslMode.VerifyCA && roots != SystemRoots ? roots : null;
        if (roots == SystemRoots)
        {
            // Named outright, or Npgsql would take `system` in PGSSLROOTCERT for a path.
            using var store = new X509Store(StoreName.Root, StoreLocation.LocalMachine, OpenFlags.ReadOnly);
            source.UseRootCertificates(store.Certificates);
        }
        source.UseSslClientAuthenticationOptionsCallback(tls =>
        {
            tls.TargetHost = serverName;
            tls.EnabledSslProtocols = Protocols();
            if (Is("sslcertmode", "disable")) tls.ClientCertificateContext = null;
            if (Mode < SslMode.Require && File.Exists(roots)) tls.RemoteCertificateValidationCallback = IsSignedByRoot;
        });
    }

    private static string? ExistingFile(string? folder, string name) =>
        folder is not null && File.Exists(Path.Combine(folder, name)) ? Path.Combine(folder, name) : null;

    private bool Is(string name, string value) => value.Equals(parameters[name], StringComparison.OrdinalIgnoreCase);

    private SslMode RequestedMode()
    {
        var isGiven = parameters.Has("SSL Mode");
        var mode = parameters.Options.SslMode;
        if (!isGiven && roots == SystemRoots) return SslMode.VerifyFull;

        // Two older ways to write sslmode=require. Where they disagree with sslmode, the stronger one holds.
        var isRequired = Is("ssl", "true") || Is("requiressl", "1");
        return isRequired && mode < SslMode.Require ? SslMode.Require : mode;
    }

    private void RefuseWhatCannotBeFollowed(string? userFolder)
    {
        if (roots == SystemRoots && Mode != SslMode.VerifyFull)
        {
            throw new StartupException(
                "sslrootcert=system needs sslmode=verify-full, since anyone can get a certificate from a public CA.");
        }
        if (Mode >= SslMode.VerifyCA && roots is not (null or SystemRoots) && !File.Exists(roots))
            throw new StartupException($"The root certificate file {roots} (sslrootcert) does not exist.");
        if (Mode == SslMode.VerifyCA && roots is null && userFolder is not null)
            throw new StartupException("sslmode=verify-ca needs a root certificate. Name its file in sslrootcert.");
        if (Mode >= SslMode.VerifyCA && ExistingFile(userFolder, "root.crl") is { } revoked)
            throw new StartupException($"The service cannot check the certificate revocation list {revoked}.");
        if (Is("ssl_min_protocol_version", "TLSv1.3") && Is("ssl_max_protocol_version", "TLSv1.2"))
            throw new StartupException("ssl_min_protocol_version is above ssl_max_protocol_version.");
    }

    private SslProtocols Protocols()
    {
        if (Is("ssl_min_protocol_version", "TLSv1.3")) return SslProtocols.Tls13;
        if (Is("ssl_max_protocol_version", "TLSv1.2")) return SslProtocols.Tls12;
        return Is("ssl_min_protocol_version", "TLSv1.2") ? SslProtocols.Tls12 | SslProtocols.Tls13 : SslProtocols.None;
    }

    // Under `prefer` and `allow`, libpq checks a server that offers TLS against the root certificate, if it has one.
    private bool IsSignedByRoot(object sender, X509Certificate? certificate, X509Chain? chain, SslPolicyErrors errors)
    {
        if (certificate is not X509Certificate2 server || chain is null) return false;
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.ImportFromPemFile(roots!);
        return chain.Build(server);
    }
}
