return PopLab.Cli.CommandLine.Run(args, PopLab.Cli.Terminal.Real());
