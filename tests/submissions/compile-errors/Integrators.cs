namespace PopLab.Solutions;

public class Integrators : IIntegrators
{
<<<<<<< HEAD
    const double Half = 0.5;
=======
    const double Half = 1.0 / 2;
>>>>>>> origin/main
}
