using NetAttack.Core.Parameters;

namespace NetAttack.Api.Submissions;

/// <summary>The options of a job that concern the service, and not the solver.</summary>
internal static class ServiceParameters
{
    public static readonly Parameter<string> CallbackUrl = Parameter.Text("callbackUrl",
        "Gets a signed POST when the job ends. Its host must be on the service's allow-list.",
        example: "https://example.org/hooks/netattack");

    public static readonly Parameter<double> Wait = Parameter.Number<double>("wait", new Interval(0, 300),
        "Hold the answer until the job ends, for at most this many seconds.", example: 60, defaultValue: 0);

    public static Parameter[] All { get; } = [CallbackUrl, Wait];
}
