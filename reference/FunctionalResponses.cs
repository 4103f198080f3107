namespace PopLab.Solutions;

public class FunctionalResponses : IFunctionalResponses
{
    public double Eaten(PredatorPrey now, ResponseAttack attack, ResponseConstants c)
    {
        var (x, y) = now;
        return attack switch
        {
            ResponseAttack.Holling => c.Appetite * x * y / (x + c.D),
            ResponseAttack.Ivlev => c.Appetite * y * (1 - Math.Exp(-c.A * x)),
            ResponseAttack.Rosenzweig => c.Appetite * y * Math.Pow(x, c.AttackPower),
            ResponseAttack.Takahashi => c.Appetite * y * x * x / (x * x + c.D * c.D),
            _ => c.B * x * y,
        };
    }

    public double GrowthPerHead(double prey, ResponseGrowth growth, ResponseConstants c) => growth switch
    {
        ResponseGrowth.Pielou => c.R * (1 - prey / c.Capacity),
        ResponseGrowth.Rosenzweig => c.R * (Math.Pow(c.Capacity / prey, c.GrowthPower) - 1),
        ResponseGrowth.Schoener => c.R * (c.Capacity / prey - 1),
        _ => c.R,
    };

    public PredatorPrey Rates(PredatorPrey now, ResponseAttack attack, ResponseGrowth growth, ResponseConstants c)
    {
        var eaten = Eaten(now, attack, c);
        return new(now.Prey * GrowthPerHead(now.Prey, growth, c) - eaten, c.E * eaten - c.M * now.Predators);
    }

    public Trajectory<PredatorPrey> Simulate(
        PredatorPrey start, ResponseAttack attack, ResponseGrowth growth, ResponseConstants c, double dt, int steps, IIntegrator integrator) =>
        integrator.Heun(now => Rates(now, attack, growth, c), start, dt, steps);

    public PredatorPrey InnerEquilibrium(ResponseAttack attack, ResponseGrowth growth, ResponseConstants c)
    {
        // What one predator must eat to make up for deaths.
        var ration = c.M / c.E;
        var prey = attack switch
        {
            ResponseAttack.Holling => c.D * ration / (c.Appetite - ration),
            ResponseAttack.Ivlev => -Math.Log(1 - ration / c.Appetite) / c.A,
            ResponseAttack.Rosenzweig => Math.Pow(ration / c.Appetite, 1 / c.AttackPower),
            ResponseAttack.Takahashi => c.D * Math.Sqrt(ration / (c.Appetite - ration)),
            _ => ration / c.B,
        };
        return new(prey, prey * GrowthPerHead(prey, growth, c) / ration);
    }

    public Jacobian JacobianAt(PredatorPrey state, ResponseAttack attack, ResponseGrowth growth, ResponseConstants c)
    {
        const double h = 0.00001;
        PredatorPrey Slopes(double dx, double dy)
        {
            var above = Rates(new(state.Prey + dx, state.Predators + dy), attack, growth, c);
            var below = Rates(new(state.Prey - dx, state.Predators - dy), attack, growth, c);
            return new((above.Prey - below.Prey) / (2 * h), (above.Predators - below.Predators) / (2 * h));
        }

        var (byPrey, byPredators) = (Slopes(h, 0), Slopes(0, h));
        return new(byPrey.Prey, byPredators.Prey, byPrey.Predators, byPredators.Predators);
    }

    public ResponseEffect Effect(ResponseAttack attack, ResponseGrowth growth, ResponseConstants c)
    {
        var j = JacobianAt(InnerEquilibrium(attack, growth, c), attack, growth, c);
        var trace = j.TopLeft + j.BottomRight;
        return trace < -0.001 ? ResponseEffect.Stabilises : trace > 0.001 ? ResponseEffect.Destabilises : ResponseEffect.Neutral;
    }
}
