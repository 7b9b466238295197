using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using NetAttack.Api.Tests.Support;

namespace NetAttack.Api.Tests.Workers.Webhooks;

internal sealed record Call(string Path, string Body, Dictionary<string, string> Headers);

/// <summary>A web server on loopback that records what it is sent.</summary>
internal sealed class Receiver(WebApplication app, ConcurrentQueue<Call> calls) : IAsyncDisposable
{
    public Uri Url => new(app.Urls.Single());

    public Call[] Calls => [.. calls];

    /// <param name="answer">Sets the answer, given how many calls have come, this one included.</param>
    public static async Task<Receiver> StartAsync(Action<int, HttpResponse> answer)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        var app = builder.Build();
        var calls = new ConcurrentQueue<Call>();
        app.Run(async context =>
        {
            using var body = new StreamReader(context.Request.Body);
            var headers = context.Request.Headers.ToDictionary(
                header => header.Key, header => $"{header.Value}", StringComparer.OrdinalIgnoreCase);
            calls.Enqueue(new Call(context.Request.Path, await body.ReadToEndAsync(), headers));
            answer(calls.Count, context.Response);
        });
        await app.StartAsync();
        return new Receiver(app, calls);
    }

    public Task CalledAsync(int times) => Eventually.TrueAsync(() => calls.Count >= times);

    public ValueTask DisposeAsync() => app.DisposeAsync();
}
