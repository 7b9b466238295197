using NetAttack.Api;
using NetAttack.Api.Hosting;

return await ServiceHost.RunAsync(args, Features.Add, Features.StartAsync);
