using PopLab.Checks;
using PopLab.Grading.Grades;

namespace PopLab.Tests.Reports;

/// <summary>Grades made without a compiler or a worker.</summary>
internal static class Samples
{
    /// <summary>Everything that a page, a terminal or a CI log might take for an instruction.</summary>
    public const string Hostile =
        "</pre></script><script>window.hacked=1</script><img src=x onerror=\"window.hacked=1\">'\e[2J\e]0;title\a\u009b1m"
        + "\r::error::x\n \u00a0::add-mask::y\n##[group]\u202e\0\ud800";

    private static readonly Pair TopRight = new(1800, 110);

    public static Grade GradeOf(params ExerciseGrade[] exercises) => new(exercises, []);

    public static ExerciseGrade Exercise(string id, params CheckGrade[] checks) => new(id, $"Title of {id}", "Model.cs", checks);

    public static CheckGrade Check(string id, CheckStatus status, string message = "") =>
        new(id, $"Title of {id}", MaxScore: 2, IsHidden: false, status, message);

    public static CheckGrade Passed(string id, params Table[] tables)
    {
        var approved = new Observation(tables);
        return Check(id, CheckStatus.Passed) with { Got = approved, Approved = approved };
    }

    public static CheckGrade Failed(string id, Table got, Table approved, Divergence? divergence = null) =>
        Check(id, CheckStatus.Failed, $"Message of {id}.") with { Got = new([got]), Approved = new([approved]), Divergence = divergence };

    /// <summary>One variable, N, at the times 0, 1, 2 and so on.</summary>
    public static Table Run(Func<double, double> size, int rows = 51, string name = "Growth")
    {
        var run = new Trajectory<double>();
        for (var time = 0; time < rows; time++)
        {
            run.Add(time, size(time));
        }

        return Observe.Run(name, run);
    }

    public static double Logistic(double time) => 100 / (1 + 49 * Math.Exp(-0.2 * time));

    /// <summary>A predator and prey exercise with every kind of table. Any death rate but 0.2 is wrong.</summary>
    public static ExerciseGrade PredatorAndPrey(double deathRate = 0.2, string id = "hunt")
    {
        var (got, approved) = (Plane(deathRate), Plane(0.2));
        string[] ids = ["field", "run", "isocline", "equilibria"];
        Divergence[] places =
        [
            new(0, "rate of Predators", [TopRight.Prey / 22, 5]),
            new(0, "Predators", [0.5], got[1]["Predators"][1], approved[1]["Predators"][1]),
            new(0, "", [1000, 20]),
            new(0, "", [1000, 50]),
        ];
        var checks = ids.Select((check, i) => deathRate == 0.2 ? Passed(check, approved[i]) : Failed(check, got[i], approved[i], places[i]));
        return Exercise(id, [.. checks]) with
        {
            Plots =
            [
                new Plot(PlotKind.Series, "The cycle", ["run"]).Axes("Time", "Prey").SecondAxis("Predators", "Predators"),
                new Plot(PlotKind.Phase, "The plane", ids),
            ],
        };
    }

    /// <summary>An exercise with <see cref="Hostile"/> wherever a student's text can be.</summary>
    public static ExerciseGrade HostileExercise()
    {
        var values = Failed("values", Observe.Value("Name", Hostile), Observe.Value("Name", "plain"));
        var run = Failed("run", Run(_ => double.NaN, name: Hostile), Run(Logistic, name: Hostile), new(0, "N", [0], double.NaN, 2));
        var checks = new[] { run, values }.Select(check => check with
        {
            Message = Hostile,
            Output = Hostile + new string('w', 400),
            Location = new(Hostile, 3),
            Diagnosis = new("some-mistake", Hostile),
            Inputs = [Hostile],
        });
        return Exercise("hostile", [.. checks]) with { File = Hostile, Notes = [Hostile], Written = [new("why", "Why?", 3, Hostile)] };
    }

    private static Table[] Plane(double deathRate)
    {
        Pair Rates(Pair now) => new(now.Prey * (0.1 - 0.002 * now.Predators), now.Predators * (0.0002 * now.Prey - deathRate));
        var (run, state) = (new Trajectory<Pair>(), new Pair(1500, 50));
        for (var step = 0; step <= 10_000; step++)
        {
            if (step % 50 == 0)
            {
                run.Add(step / 100.0, state);
            }

            state = new(state.Prey + 0.01 * Rates(state).Prey, state.Predators + 0.01 * Rates(state).Predators);
        }

        var balance = deathRate / 0.0002;
        return
        [
            Observe.Field("Rates", TopRight, Rates),
            Observe.Run("Euler", run),
            Observe.Isocline("Predator isocline", TopRight, [new(balance, 0), new(balance, 110)]),
            Observe.Equilibria<Pair>("Equilibria", [new(new(0, 0), Stability.Saddle), new(new(balance, 50), Stability.Centre)]),
        ];
    }

    public sealed record Pair(double Prey, double Predators);
}
