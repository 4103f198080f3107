namespace PopLab.Solutions;

// When to spray a pest
// The handout is exercises/pesticide/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class Pesticide : IPesticide
{
    // How fast each population changes at the state now, without any spraying.
    public PredatorPrey Rates(PredatorPrey now, PesticideConstants c)
    {
        throw new NotImplementedException();
    }

    // A run with Heun's method and no spraying.
    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, PesticideConstants c, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // The times of the rows that have more prey than both the row before and the row after. The first and last
    // rows never count.
    public List<double> PeakTimes(Trajectory<PredatorPrey> run)
    {
        throw new NotImplementedException();
    }

    // The times of the rows that have fewer prey than both the row before and the row after. The first and
    // last rows never count.
    public List<double> TroughTimes(Trajectory<PredatorPrey> run)
    {
        throw new NotImplementedException();
    }

    // When the prey of the classic run are at the peak that opens their second cycle, to within 1 time unit.
    public double SecondCyclePeak => throw new NotImplementedException();

    // When the prey of the classic run are at the trough of their second cycle, to within 1 time unit.
    public double SecondCycleTrough => throw new NotImplementedException();

    // A run with Heun's method and one spraying. It has steps + 1 rows, and the spray's own row holds what is
    // left after it.
    public Trajectory<PredatorPrey> SimulateSprayed(PredatorPrey start, PesticideConstants c, PesticideSpray spray, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // The fewest and the most prey from row firstRow to the last row, both included.
    public PesticideSwing SwingFrom(Trajectory<PredatorPrey> run, int firstRow)
    {
        throw new NotImplementedException();
    }

    // Quiz: what does the classic spray at a peak do to the height of later outbreaks?
    public Trend OutbreaksAfterPeakSpray => throw new NotImplementedException();

    // Quiz: what does the classic spray at a trough do to the height of later outbreaks?
    public Trend OutbreaksAfterTroughSpray => throw new NotImplementedException();
}
