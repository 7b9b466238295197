using NetAttack.Core.Runtime;

namespace NetAttack.Core.Tests.Runtime;

public sealed class BlockingTests
{
    [Fact]
    public async Task No_work_waits_for_other_work_however_many_threads_are_idle()
    {
        foreach (var count in (int[])[3, 40, 5, 60])
        {
            using var together = new Barrier(count);
            bool MeetOthers() =>
                together.SignalAndWait(TimeSpan.FromMinutes(1)) && !Thread.CurrentThread.IsThreadPoolThread;
            var met = await Task.WhenAll(Enumerable.Range(0, count).Select(_ => Blocking.RunAsync(MeetOthers)));
            Assert.DoesNotContain(false, met);
        }
    }
}
