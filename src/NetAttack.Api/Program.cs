using NetAttack.Api.Start;

return await ServiceHost.RunAsync(args, Features.Add, Features.StartAsync);
