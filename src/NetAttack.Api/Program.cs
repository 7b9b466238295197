using NetAttack.Api.Hosting;
using NetAttack.Cli;

return args is [var verb, ..] && Commands.Has(verb)
    ? await Commands.RunAsync(args)
    : await ServiceHost.RunAsync(args, Features.Add, Features.StartAsync);
