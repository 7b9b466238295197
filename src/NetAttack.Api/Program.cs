using NetAttack.Api.Hosting;
using NetAttack.Cli;

return args is [SolveCommand.Name, ..]
    ? await SolveCommand.RunAsync(args)
    : await ServiceHost.RunAsync(args, Features.Add, Features.StartAsync);
