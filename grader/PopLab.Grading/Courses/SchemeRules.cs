namespace PopLab.Grading.Courses;

/// <summary>What a marking scheme must get right for grading to make sense.</summary>
internal static class SchemeRules
{
    public static IEnumerable<string> Faults(CourseExercise exercise)
    {
        var earlier = new HashSet<string>();
        foreach (var check in exercise.Checks)
        {
            foreach (var missing in check.Prerequisites.Select(each => each.CheckId).Where(id => !earlier.Contains(id)))
            {
                yield return $"'{check.Id}' comes after '{missing}', which is no earlier check.{Spelling.Suggest(missing, earlier)}";
            }

            if (!IsId(check.Id) || !earlier.Add(check.Id))
            {
                yield return $"the check id '{check.Id}' must be unique, and made of small letters, digits and hyphens.";
            }

            if (check.Points < 1)
            {
                yield return $"'{check.Id}' must be worth at least a point.";
            }

            if (!check.HasSnapshot && check.Requirements.Count == 0)
            {
                yield return $"'{check.Id}' is a Property without a Requires, so it could not fail.";
            }
        }

        var shown = exercise.Scheme.Checks.ConvertAll(check => check.Id);
        foreach (var plot in exercise.Scheme.Plots)
        {
            foreach (var missing in plot.CheckIds.Except(shown))
            {
                yield return $"the plot '{plot.Title}' draws '{missing}', which is no public check.{Spelling.Suggest(missing, shown)}";
            }
        }
    }

    public static bool IsId(string id) =>
        id.Split('-').All(word => word.Length > 0 && word.All(letter => char.IsAsciiLetterLower(letter) || char.IsAsciiDigit(letter)))
        && char.IsAsciiLetter(id[0]);
}
