using System.CommandLine;
using NetAttack.Benchmarks.Comparing;
using NetAttack.Benchmarks.Figures;
using NetAttack.Benchmarks.Scoring;
using NetAttack.Benchmarks.Service;
using NetAttack.Benchmarks.Solving;
using NetAttack.Benchmarks.Sweep;

var root = new RootCommand("Measures NetAttack. Tables are printed as Markdown.")
{
    ScoreCommand.Create(),
    SolveCommand.Create(),
    SizesCommand.Create(),
    TasksCommand.Create(),
    FiguresCommand.Create(),
    SweepCommand.Create(),
    CompareCommand.Create(),
    ServiceCommands.Load(),
    ServiceCommands.Largest(),
    Trial.ChildCommand(),
};
return await root.Parse(args).InvokeAsync();
