using System.Text;

namespace generated.csharp;

internal static class Service
{
    public const string Path = "a b\nb c\nc d\nd e\n";
    public const string MiddleProtected = "id,protected\nc,true\n";

    public static string Url => Environment.GetEnvironmentVariable("NETATTACK_URL")!;

    public static HttpClient Http { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public static MemoryStream AsFile(string text) => new(Encoding.UTF8.GetBytes(text));
}
