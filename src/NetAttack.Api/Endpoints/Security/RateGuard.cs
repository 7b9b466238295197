using System.Collections.Concurrent;
using System.Globalization;
using NetAttack.Api.Endpoints.Http;
using NetAttack.Api.Infrastructure.Settings;

namespace NetAttack.Api.Endpoints.Security;

/// <summary>Limits each owner's requests under /v1, counted over a minute that starts with the first of them.</summary>
internal sealed class RateGuard(ServiceSettings settings) : IMiddleware
{
    private readonly ConcurrentDictionary<string, RequestWindow> windows = new();

    public Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        if (!context.Request.Path.IsApi()) return next(context);
        var limit = settings.Limits.RequestsPerMinute;
        var window = windows.GetOrAdd(context.Owner(), _ => new RequestWindow());
        if (window.TryCount(limit, TimeSpan.FromMilliseconds(Environment.TickCount64), out var wait))
        {
            return next(context);
        }

        var seconds = (int)Math.Ceiling(wait.TotalSeconds);
        context.Response.Headers.RetryAfter = seconds.ToString(CultureInfo.InvariantCulture);
        return context.WriteProblemAsync(StatusCodes.Status429TooManyRequests, "too_many_requests",
            $"More than {limit} requests in a minute. Try again in {seconds} s, and use `wait` in place of polling.");
    }
}

/// <summary>
/// Unlike the framework's limiter, this knows how much of its minute is left, which makes Retry-After exact.
/// </summary>
internal sealed class RequestWindow
{
    private readonly Lock gate = new();
    private TimeSpan end;
    private int count;

    public bool TryCount(int limit, TimeSpan now, out TimeSpan wait)
    {
        lock (gate)
        {
            if (now >= end)
            {
                end = now + TimeSpan.FromMinutes(1);
                count = 0;
            }
            wait = end - now;
            if (count == limit) return false;
            count++;
            return true;
        }
    }
}
