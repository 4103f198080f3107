namespace PopLab.Solutions;

public class Logistic : ILogistic
{
    public double Rate(double n, LogisticConstants c) => throw new NotImplementedException();
}
