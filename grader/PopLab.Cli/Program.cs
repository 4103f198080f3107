using PopLab.Cli;
using PopLab.Reports;

PlotCache.Folder = Path.Combine(AppContext.BaseDirectory, "drawings");
return CommandLine.Run(args, Terminal.Real());
