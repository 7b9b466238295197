namespace NetAttack.Api.Infrastructure.Memory;

/// <summary>A value, with the reservation that covers it.</summary>
internal sealed class Borrowed<T>(T value, Reservation memory) : IDisposable where T : class
{
    private T? value = value;

    public T Value => value ?? throw new ObjectDisposedException(typeof(T).Name);

    public void Dispose()
    {
        value = null;
        memory.Dispose();
    }
}
