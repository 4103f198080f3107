namespace PopLab.Checks;

/// <summary>Short made-up runs, on which a student can follow a search for peaks by eye.</summary>
internal static class PreyCensus
{
    /// <summary>A row every half unit of time. Unless they are given, the predators only rise, so that they have no peak.</summary>
    public static Trajectory<PredatorPrey> Of(double[] prey, double[]? predators = null)
    {
        var run = new Trajectory<PredatorPrey>();
        for (var i = 0; i < prey.Length; i++)
        {
            run.Add(i * 0.5, new(prey[i], predators?[i] ?? i + 1));
        }

        return run;
    }
}
