using System.Net;
using Microsoft.AspNetCore.Http;
using NetAttack.Api.Endpoints.Security;
using NetAttack.Api.Tests.Infrastructure;

namespace NetAttack.Api.Tests.Endpoints.Security;

/// <summary>
/// A test cannot connect from another machine, so these put the guard alone before a made-up connection.
/// </summary>
public sealed class RemoteClientTests
{
    [Theory]
    [InlineData("AllowAnonymous=true", "192.0.2.1", "/v1/jobs", 200)]
    [InlineData("AllowAnonymous=true", "192.0.2.1", "/metrics", 401)]
    [InlineData("AllowAnonymous=true", "192.0.2.1", "/hangfire", 401)]
    [InlineData("AllowAnonymous=true", "::ffff:127.0.0.1", "/metrics", 200)]
    [InlineData("ApiKeys:alice=key", "127.0.0.1", "/metrics", 401)]
    [InlineData("AdminKey=key", "127.0.0.1", "/metrics", 401)]
    public async Task Administration_is_open_only_to_loopback_use_without_keys(
        string setting, string client, string path, int status)
    {
        var context = new DefaultHttpContext
        {
            Request = { Path = path },
            Connection = { RemoteIpAddress = IPAddress.Parse(client) },
        };
        await new KeyGuard(_ => Task.CompletedTask, SettingsTests.Read(setting).Access).InvokeAsync(context);
        Assert.Equal(status, context.Response.StatusCode);
    }
}
