using System.Net;
using System.Net.Sockets;

namespace NetAttack.Api.Tests.Support;

internal static class Ports
{
    private static int last = Random.Shared.Next(10_000, 19_000);

    /// <summary>
    /// A free loopback port that no other test gets. It is below those that the system gives to outgoing connections,
    /// so it stays free while its server restarts.
    /// </summary>
    public static int Free()
    {
        while (true)
        {
            var port = Interlocked.Increment(ref last);
            try
            {
                using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
                socket.Bind(new IPEndPoint(IPAddress.Loopback, port));
                return port;
            }
            catch (SocketException)
            {
                // Another program has it.
            }
        }
    }
}
