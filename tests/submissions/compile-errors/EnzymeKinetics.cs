namespace PopLab.Solutions;

public class EnzymeKinetics : IEnzymeKinetics
{
    double Free(double total, double bound) => total − bound;
}
