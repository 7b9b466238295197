using NetAttack.Api.Infrastructure.Memory;
using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Core.Parameters;
using NetAttack.Core.Runtime;
using NetAttack.Formats.Basics;
using NetAttack.Inputs;

namespace NetAttack.Api.Endpoints.Uploads;

/// <summary>Reads the body of either POST route, whichever of the three ways it sends a graph.</summary>
internal sealed class GraphIntake(ServiceSettings settings, MemoryBudget budget)
{
    /// <summary>The request's files and memory last until <paramref name="store"/> is done.</summary>
    public async Task<Guid> ReceiveAsync(
        HttpContext context, Arguments arguments, bool takesGraphId, Func<GraphRequest, Task<Guid>> store)
    {
        var cancellation = context.RequestAborted;
        using var spool = new RequestSpool(settings.Limits.UploadBytes);
        if (context.Request.ContentLength > settings.Limits.UploadBytes) throw spool.TooLarge();
        var body = await RequestBody.ReceiveAsync(context.Request, arguments, spool, cancellation);

        using var memory = new Reservation(budget);
        var limits = new ReadLimits
        {
            MaxNodes = settings.Limits.Nodes,
            MaxEdges = settings.Limits.Edges,
            MaxUnpackedBytes = settings.Limits.UnpackedBytes,
            MaxMemoryBytes = budget.Capacity,
            ReserveMemory = bytes => memory.GrowForRequest(bytes, cancellation),
        };
        var id = await ReadAndStoreAsync();
        // Lets the frames that held the network end, so that it can be collected as its memory is given back.
        await Task.Yield();
        return id;

        async Task<Guid> ReadAndStoreAsync() =>
            await store(
                await Blocking.RunAsync(() => RequestReader.Read(body, arguments, takesGraphId, limits, cancellation)));
    }
}
