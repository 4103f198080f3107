namespace PopLab;

/// <summary>The constants of s' = as - bhs and h' = gsh - dh.</summary>
/// <param name="A">The prey's birth fraction.</param>
/// <param name="B">The prey's death constant.</param>
/// <param name="G">The predators' birth fraction.</param>
/// <param name="D">The predators' death constant.</param>
public sealed record HawksAndSquirrelsConstants(double A, double B, double G, double D);

/// <summary>One of the two populations in the handout's unlabelled model.</summary>
public enum HawksQuizPopulation
{
    X,
    Y,
}

/// <summary>One of the four terms of the model.</summary>
public enum HawksTerm
{
    PreyBirths,
    PreyDeaths,
    PredatorBirths,
    PredatorDeaths,
}

/// <summary>What a term can be proportional to.</summary>
public enum HawksProportion
{
    PreyAlone,
    PredatorsAlone,
    PreyTimesPredators,
}

/// <summary>What an equilibrium might require.</summary>
public enum HawksBalance
{
    EqualPopulations,
    EqualRates,
    EitherRateZero,
    BothRatesZero,
}

/// <summary>Which way an orbit turns.</summary>
public enum HawksTurning
{
    Clockwise,
    CounterClockwise,
}

/// <summary>Hawks that live on squirrels, month by month. Squirrels are the Prey of a state, and hawks its Predators.</summary>
public interface IHawksAndSquirrels
{
    /// <summary>How fast each population changes at the state <paramref name="now"/>, per month.</summary>
    PredatorPrey Rates(PredatorPrey now, HawksAndSquirrelsConstants c);

    /// <summary>The state one step of <paramref name="dt"/> later, by the difference equations.</summary>
    PredatorPrey Step(PredatorPrey now, HawksAndSquirrelsConstants c, double dt);

    /// <summary>A run of the difference equations: the start at time 0, then a row after every step, row i at time i * dt.</summary>
    Trajectory<PredatorPrey> Simulate(PredatorPrey start, HawksAndSquirrelsConstants c, double dt, int steps);

    /// <summary>The same model with steps of 1.0 / stepsPerMonth, but only the rows at times 0, 1, 2 and so on up to months.</summary>
    Trajectory<PredatorPrey> MonthlyTable(PredatorPrey start, HawksAndSquirrelsConstants c, int stepsPerMonth, int months);

    /// <summary>A run of the differential equations with the Runge-Kutta method.</summary>
    Trajectory<PredatorPrey> Orbit(PredatorPrey start, HawksAndSquirrelsConstants c, double dt, int steps, IIntegrator integrator);

    /// <summary>The state with both species alive at which neither changes.</summary>
    PredatorPrey Coexistence(HawksAndSquirrelsConstants c);

    /// <summary>Two different sets of constants of your own choice, each with its equilibrium at 3000 prey and 500 predators.</summary>
    List<HawksAndSquirrelsConstants> BalancedSets();

    /// <summary>Quiz: which population of the handout's unlabelled model is the predator?</summary>
    HawksQuizPopulation QuizPredator { get; }

    /// <summary>Quiz: the four numbers of the unlabelled model, each in the role that it plays, all positive.</summary>
    HawksAndSquirrelsConstants QuizConstants { get; }

    /// <summary>Quiz: what is each term of the model proportional to?</summary>
    HawksProportion ProportionalTo(HawksTerm term);

    /// <summary>Quiz: what does an equilibrium require?</summary>
    HawksBalance EquilibriumRequires { get; }

    /// <summary>Quiz: with prey across and predators up, which way do the orbits turn?</summary>
    HawksTurning Turning { get; }
}
