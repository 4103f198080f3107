namespace Homework;

static class Helpers
{
    public static double RoomBelow(this double n, double capacity) => 1 - n / capacity;
}

class Abandoned
{
    double Unfinished() => notWrittenYet;
}
