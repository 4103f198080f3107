namespace PopLab.Solutions;

// Sharks in the Adriatic
// The handout is exercises/adriatic-fishery/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class AdriaticFishery : IAdriaticFishery
{
    // How fast each population changes when the fleet takes both at the rate effort per head.
    public PredatorPrey Rates(PredatorPrey now, AdriaticConstants c, double effort)
    {
        throw new NotImplementedException();
    }

    // A run with the Runge-Kutta method.
    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, AdriaticConstants c, double effort, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // The mean of each population over the rows from the prey's first peak up to, but not including, their
    // second.
    public PredatorPrey CycleMeans(Trajectory<PredatorPrey> run)
    {
        throw new NotImplementedException();
    }

    // The exact means over a cycle, as formulas of the constants and the effort.
    public PredatorPrey PredictedMeans(AdriaticConstants c, double effort)
    {
        throw new NotImplementedException();
    }

    // The sharks' share of the whole catch over a cycle, between 0 and 1.
    public double SharkShare(AdriaticConstants c, double effort)
    {
        throw new NotImplementedException();
    }

    // The effort at which the predicted mean number of sharks reaches zero.
    public double EffortLimit(AdriaticConstants c)
    {
        throw new NotImplementedException();
    }

    // Quiz: when fishing slackens, what happens to the mean number of food fish?
    public Trend PreyWithLessFishing => throw new NotImplementedException();

    // Quiz: when fishing slackens, what happens to the mean number of sharks?
    public Trend SharksWithLessFishing => throw new NotImplementedException();
}
