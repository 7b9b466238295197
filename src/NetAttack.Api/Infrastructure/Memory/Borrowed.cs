namespace NetAttack.Api.Infrastructure.Memory;

/// <summary>A value whose memory is reserved until this is disposed.</summary>
internal sealed class Borrowed<T>(T value, Action giveBack) : IDisposable where T : class
{
    private T? value = value;

    public T Value => value ?? throw new ObjectDisposedException(typeof(T).Name);

    public void Dispose()
    {
        if (Interlocked.Exchange(ref value, null) is not null) giveBack();
    }
}
