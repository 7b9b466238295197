namespace NetAttack.Api.Workers.Webhooks;

internal static class WebhookServices
{
    public static IServiceCollection AddWebhooks(this IServiceCollection services) => services
        .AddSingleton<CallbackPolicy>()
        .AddSingleton<WebhookOutbox>()
        .AddSingleton<WebhookSender>()
        .AddHostedService<WebhookDispatcher>();
}
