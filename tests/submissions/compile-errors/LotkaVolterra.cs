namespace PopLab.Solutions;

public class LotkaVolterra : ILotkaVolterra
{
    public double[] Rates(double prey, double predators) => [prey, predators];
}
