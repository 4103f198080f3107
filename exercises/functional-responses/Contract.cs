namespace PopLab;

/// <summary>The ways in which the predators' catch can depend on the number of prey.</summary>
public enum ResponseAttack
{
    MassAction,
    Holling,
    Ivlev,
    Rosenzweig,
    Takahashi,
}

/// <summary>The ways in which the prey's growth per head can depend on their number.</summary>
public enum ResponseGrowth
{
    Constant,
    Pielou,
    Rosenzweig,
    Schoener,
}

/// <summary>What a pair of terms does to the inner equilibrium, compared with Lotka and Volterra's.</summary>
public enum ResponseEffect
{
    Stabilises,
    Neutral,
    Destabilises,
}

/// <summary>The constants of all the attack and growth terms. Each term uses only a few: see the handout's table.</summary>
public sealed record ResponseConstants(
    double R, double Capacity, double GrowthPower, double B, double Appetite, double D, double A, double AttackPower, double E, double M);

/// <summary>A predator and its prey, built from a choice of attack term and a choice of prey growth.</summary>
public interface IFunctionalResponses
{
    /// <summary>How fast all the predators together eat prey at the state <paramref name="now"/>.</summary>
    double Eaten(PredatorPrey now, ResponseAttack attack, ResponseConstants c);

    /// <summary>The growth per head of this many <paramref name="prey"/>, without predators.</summary>
    double GrowthPerHead(double prey, ResponseGrowth growth, ResponseConstants c);

    /// <summary>How fast each population changes with this pair of terms.</summary>
    PredatorPrey Rates(PredatorPrey now, ResponseAttack attack, ResponseGrowth growth, ResponseConstants c);

    /// <summary>A run with Heun's method, for which <paramref name="integrator"/> has the loop ready.</summary>
    Trajectory<PredatorPrey> Simulate(
        PredatorPrey start, ResponseAttack attack, ResponseGrowth growth, ResponseConstants c, double dt, int steps, IIntegrator integrator);

    /// <summary>The equilibrium with both species. The constants allow one.</summary>
    PredatorPrey InnerEquilibrium(ResponseAttack attack, ResponseGrowth growth, ResponseConstants c);

    /// <summary>The slopes of the two rates at <paramref name="state"/>: the prey's rate in the top row, slopes with respect to prey on the left.</summary>
    Jacobian JacobianAt(PredatorPrey state, ResponseAttack attack, ResponseGrowth growth, ResponseConstants c);

    /// <summary>What this pair of terms does to small swings around the inner equilibrium.</summary>
    ResponseEffect Effect(ResponseAttack attack, ResponseGrowth growth, ResponseConstants c);
}
