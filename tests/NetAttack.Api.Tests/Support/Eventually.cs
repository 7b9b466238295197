using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace NetAttack.Api.Tests.Support;

/// <summary>
/// Waits for a condition. The time-out only ends a test that has failed, so it is far above any honest wait.
/// </summary>
internal static class Eventually
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    public static async Task TrueAsync(
        Func<Task<bool>> condition, [CallerArgumentExpression(nameof(condition))] string what = "")
    {
        var clock = Stopwatch.StartNew();
        while (!await condition())
        {
            Assert.True(clock.Elapsed < Patience, $"Never true: {what}");
            await Task.Delay(50);
        }
    }

    public static Task TrueAsync(
        Func<bool> condition, [CallerArgumentExpression(nameof(condition))] string what = "") =>
        TrueAsync(() => Task.FromResult(condition()), what);
}
