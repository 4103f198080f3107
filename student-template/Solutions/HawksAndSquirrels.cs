namespace PopLab.Solutions;

// Hawks and squirrels
// The handout is exercises/hawks-and-squirrels/README.md, and the types are in Contract.cs beside it.
// Replace each "throw" with your own code, from the top down. Leave the signatures as they are.
public class HawksAndSquirrels : IHawksAndSquirrels
{
    // How fast each population changes at the state now, per month.
    public PredatorPrey Rates(PredatorPrey now, HawksAndSquirrelsConstants c)
    {
        throw new NotImplementedException();
    }

    // The state one step of dt later, by the difference equations.
    public PredatorPrey Step(PredatorPrey now, HawksAndSquirrelsConstants c, double dt)
    {
        throw new NotImplementedException();
    }

    // A run of the difference equations: the start at time 0, then a row after every step, row i at time i *
    // dt.
    public Trajectory<PredatorPrey> Simulate(PredatorPrey start, HawksAndSquirrelsConstants c, double dt, int steps)
    {
        throw new NotImplementedException();
    }

    // The same model with steps of 1.0 / stepsPerMonth, but only the rows at times 0, 1, 2 and so on up to
    // months.
    public Trajectory<PredatorPrey> MonthlyTable(PredatorPrey start, HawksAndSquirrelsConstants c, int stepsPerMonth, int months)
    {
        throw new NotImplementedException();
    }

    // A run of the differential equations with the Runge-Kutta method.
    public Trajectory<PredatorPrey> Orbit(PredatorPrey start, HawksAndSquirrelsConstants c, double dt, int steps, IIntegrator integrator)
    {
        throw new NotImplementedException();
    }

    // The state with both species alive at which neither changes.
    public PredatorPrey Coexistence(HawksAndSquirrelsConstants c)
    {
        throw new NotImplementedException();
    }

    // Two different sets of constants of your own choice, each with its equilibrium at 3000 prey and 500
    // predators.
    public List<HawksAndSquirrelsConstants> BalancedSets()
    {
        throw new NotImplementedException();
    }

    // Quiz: which population of the handout's unlabelled model is the predator?
    public HawksQuizPopulation QuizPredator => throw new NotImplementedException();

    // Quiz: the four numbers of the unlabelled model, each in the role that it plays, all positive.
    public HawksAndSquirrelsConstants QuizConstants => throw new NotImplementedException();

    // Quiz: what is each term of the model proportional to?
    public HawksProportion ProportionalTo(HawksTerm term)
    {
        throw new NotImplementedException();
    }

    // Quiz: what does an equilibrium require?
    public HawksBalance EquilibriumRequires => throw new NotImplementedException();

    // Quiz: with prey across and predators up, which way do the orbits turn?
    public HawksTurning Turning => throw new NotImplementedException();
}
