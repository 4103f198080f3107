using PopLab.Grading.Grades;

namespace PopLab.Reports;

/// <summary>One exercise in the report: folded when it is complete.</summary>
internal static class ExerciseSection
{
    public static Html Write(ExerciseGrade exercise)
    {
        var isDone = exercise.Checks.All(check => check.Status == CheckStatus.Passed);
        var badge = isDone ? Badge.Of(CheckStatus.Passed)
            : exercise.Checks.Any(check => check.IsBroken) ? Badge.Of(CheckStatus.Failed, "to mend")
            : Badge.Of(CheckStatus.NotStarted, exercise.IsStarted ? "started" : null);
        var causes = Causes.Of(exercise);
        return Html.Of($"""
            <details class="card exercise" id="{exercise.Id}"{(isDone ? "" : " open")}>
            <summary class="row">{badge}<h3>{exercise.Title} <code class="soft">{exercise.Id}</code></h3><span class="points">{exercise.Score}/{exercise.MaxScore}</span></summary>
            {exercise.Notes.Select(note => Html.Of($"""<p class="callout lines">{note}</p>"""))}
            <ol class="checks">
            {exercise.Checks.Select(check => Check(exercise, check, causes))}</ol>
            {exercise.Written.Select(task => Written(exercise, task))}
            </details>

            """);
    }

    private static Html Check(ExerciseGrade exercise, CheckGrade check, List<List<CheckGrade>> causes)
    {
        var first = causes.Find(cause => cause.Contains(check))?[0] ?? check;
        var detail = !ReferenceEquals(first, check) ? Html.Of($"""<p class="soft small">The same cause as <a href="#{HtmlReport.Anchor(exercise, first)}">above</a>.</p>""")
            : check.IsBroken ? CheckDetail.Write(check)
            : CheckDetail.Brief(check);
        return Html.Of($"""
            <li id="{HtmlReport.Anchor(exercise, check)}"{Html.Of($" class=\"broken\"").When(check.IsBroken)}>
            <div class="row">{Badge.Of(check.Status)}<span class="title">{check.Title}{Html.Of($""" <span class="soft small">(hidden)</span>""").When(check.IsHidden)}</span><span class="points">{check.Score}/{check.MaxScore}</span></div>
            {Html.Of($"""<div class="detail">{detail}</div>""").When(!detail.IsEmpty)}</li>

            """);
    }

    private static Html Written(ExerciseGrade exercise, WrittenAnswer task)
    {
        var answer = task.Text.Length > 0
            ? Html.Of($"""<blockquote class="lines">{task.Text}</blockquote>""")
            : Html.Of($"""<p class="soft">No answer yet. Write yours in <code>answers/{exercise.Id}.md</code>.</p>""");
        return Html.Of($"""
            <section class="written">
            <p class="eyebrow">Written task · {Words.Count(task.MaxScore, "point")}, marked by your instructor</p>
            <h4>{task.Question}</h4>
            {answer}
            </section>
            """);
    }
}
