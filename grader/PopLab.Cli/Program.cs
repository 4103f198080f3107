using PopLab.Cli;
using PopLab.Cli.Studying;
using PopLab.Reports;

PlotCache.Folder = Path.Combine(AppContext.BaseDirectory, "drawings");
if (StudentsEdition.Folder is { } folder && args is [var verb, ..] && StudentsEdition.Verbs.Contains(verb))
{
    HeadStart.Take(folder, verb);
}

if (args is ["grade", ..])
{
    WarmUps.StartWithCompiler();
}

return CommandLine.Run(args, Terminal.Real());
