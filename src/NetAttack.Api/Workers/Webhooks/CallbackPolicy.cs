using NetAttack.Api.Infrastructure.Settings;
using NetAttack.Core;

namespace NetAttack.Api.Workers.Webhooks;

/// <summary>Decides where the service may be made to send a request.</summary>
internal sealed class CallbackPolicy(ServiceSettings settings)
{
    private const int LongestUrl = 2000;

    /// <exception cref="InputException">The URL is malformed, or its host is not on the allow-list.</exception>
    public Uri Validate(string callbackUrl)
    {
        if (callbackUrl.Length > LongestUrl
            || callbackUrl.Any(letter => char.IsControl(letter) || char.IsSurrogate(letter))
            || !Uri.TryCreate(callbackUrl, UriKind.Absolute, out var url)
            || url is not { Scheme: "http" or "https", UserInfo: "" })
        {
            throw new InputException("invalid_option",
                $"callbackUrl must be an http or https URL of at most {LongestUrl} characters, "
                + "with no user name or password.");
        }
        if (!settings.Webhooks.AllowedHosts.Any(pattern => pattern.Matches(url.Host, url.Port)))
        {
            throw new InputException("callback_not_allowed",
                $"callbackUrl names {url.Authority}, "
                + "which is not on this service's allow-list (NetAttack__Webhooks__AllowedHosts).");
        }
        return url;
    }
}
