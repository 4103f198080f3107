using PopLab.Grading.Grades;

namespace PopLab.Reports;

/// <summary>The figures of one graded exercise. Each plot belongs to the first broken check that it draws, or else to the exercise.</summary>
internal sealed class GradeFigures
{
    private readonly ExerciseGrade exercise;
    private readonly List<PlotPlan> plans;

    public GradeFigures(ExerciseGrade exercise)
    {
        this.exercise = exercise;
        var checks = exercise.Checks.Where(check => !check.IsHidden).Select(check => new Comparison(check.Id, check.Title, check.Got, check.Approved) { Divergence = check.Divergence });

        // A plot with nothing of the student's in it would only repeat the handout.
        plans = PlotPlan.For(exercise.Plots, checks).FindAll(plan => plan.Tables.Exists(table => table.Main is not null));
    }

    /// <summary>The figure that best shows this check's result, with its divergence marked. Null if none draws it.</summary>
    public static Figure? Main(ExerciseGrade exercise, CheckGrade check) =>
        Build(new GradeFigures(exercise).plans.Where(plan => Shows(plan, check)), check).FirstOrDefault();

    /// <summary>The check's own figures, the most telling first.</summary>
    public List<Figure> Of(CheckGrade check) => Build(plans.Where(plan => ReferenceEquals(Owner(plan), check)), check);

    /// <summary>An earlier check whose figure draws this one too.</summary>
    public CheckGrade? SharedWith(CheckGrade check) =>
        plans.Where(plan => Shows(plan, check)).Select(Owner).FirstOrDefault(owner => owner is not null && !ReferenceEquals(owner, check));

    /// <summary>The figures that no broken check has taken.</summary>
    public List<Figure> OfExercise() => [.. plans.Where(plan => Owner(plan) is null).Select(plan => plan.Build(Sides.Student))];

    private static bool Shows(PlotPlan plan, CheckGrade check) => check.Got is not null && plan.Draws(check.Id);

    private static List<Figure> Build(IEnumerable<PlotPlan> plans, CheckGrade check)
    {
        var built = plans.Select(plan => (Plan: plan, Figure: plan.Build(Sides.Student, check.Id))).OrderBy(each => each.Figure.Callout is null).ToList();
        var figures = built.ConvertAll(each => each.Figure);
        var diverging = built.FirstOrDefault().Plan?.Tables.Find(table => table.Check.CheckId == check.Id && table.Divergence is not null);
        if (diverging is not null && DifferenceFigure.Of(diverging, figures[0]) is { } difference)
        {
            figures.Insert(1, difference);
        }

        return figures;
    }

    private CheckGrade? Owner(PlotPlan plan) => exercise.Checks.FirstOrDefault(check => check.IsBroken && Shows(plan, check));
}
