using PopLab.Grading.Grades;

namespace PopLab.Reports.Platforms;

/// <summary>Each check's feedback as HTML. Plots are embedded as PNG, because Gradescope shows no files and may strip SVG.</summary>
internal sealed class GradescopeFeedback
{
    /// <summary>Gradescope states no limit, but the page loads every picture at once.</summary>
    private const int MostPictureBytes = 2_000_000;

    private readonly Dictionary<CheckGrade, Html> pictures = new(ReferenceEqualityComparer.Instance);
    private int room = MostPictureBytes;

    /// <summary>Failures get their plots first. What room is left shows each exercise's work once.</summary>
    public GradescopeFeedback(Grade grade)
    {
        foreach (var (exercise, check) in Finding.Ranked(grade))
        {
            var figures = new GradeFigures(exercise).Of(check).Take(2).ToList();
            var shown = Html.Join([.. figures.Select(Picture)]);
            pictures[check] = shown.IsEmpty && figures.Count > 0
                ? Html.Of($"<p>There is no room here for its plot. The report on your own computer has it.</p>")
                : shown;
        }

        foreach (var exercise in grade.Exercises.Where(each => !each.Checks.Any(check => check.IsBroken && !check.IsHidden)))
        {
            var drawn = exercise.Checks.Where(check => check is { Status: CheckStatus.Passed, IsHidden: false })
                .OrderBy(check => !exercise.Plots.Any(plot => plot.CheckIds.Contains(check.Id)))
                .Select(check => (Check: check, Figure: GradeFigures.Main(exercise, check)));
            if (room > 0 && drawn.FirstOrDefault(each => each.Figure is not null) is (var check, { } figure))
            {
                pictures[check] = Picture(figure);
            }
        }
    }

    public string For(CheckGrade check)
    {
        var words = check.IsBroken ? CheckDetail.Write(check, []) : CheckDetail.Brief(check, saysWhy: check.Message.Length > 0);
        return Html.Of($"{words}{pictures.GetValueOrDefault(check)}").ToString();
    }

    /// <summary>Empty once the room is used up.</summary>
    private Html Picture(Figure figure)
    {
        var description = FigureText.Description(figure);
        try
        {
            if (room > 0 && Convert.ToBase64String(PlotCache.Png(figure)) is var png && (room -= png.Length) >= 0)
            {
                return Html.Of($"""<img src="data:image/png;base64,{png}" width="{FigureRenderer.Width}" alt="{description}"> """);
            }
        }
        catch (Exception error) when (PlotCache.IsMissingSkia(error))
        {
            return Html.Of($"<p>This plot cannot be drawn here. {description}</p>");
        }

        return Html.Empty;
    }
}
