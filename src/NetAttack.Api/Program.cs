using NetAttack.Api.Start;
using NetAttack.Api.Start.Solve;

return args is [SolveCommand.Name, ..]
    ? await SolveCommand.RunAsync(args)
    : await ServiceHost.RunAsync(args, Features.Add, Features.StartAsync);
