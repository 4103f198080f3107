using PopLab.Checks;
using PopLab.Grading;
using PopLab.Grading.Courses;
using PopLab.Instructor.Authoring;
using PopLab.Reports;

namespace PopLab.Instructor.Approving;

/// <summary>A handout that shows <c>plots/the-classic-cycle.svg</c> gets the reference's plot titled "The classic cycle".</summary>
internal static class HandoutPictures
{
    /// <summary>Pictures are not compared, as their bytes differ between systems: they are drawn when missing, and again when the data moved.</summary>
    public static IEnumerable<Change> Changes(CourseLayout layout, Rehearsal rehearsal, bool dataChanged)
    {
        var (id, scheme) = (rehearsal.Exercise.Id, rehearsal.Exercise.Scheme);
        var due = TextRules.Pictures(layout, id).Where(path => Path.GetDirectoryName(path) == Path.Combine(layout.Folder(id), "plots") && (dataChanged || !File.Exists(path))).ToList();
        var figures = due.Count == 0 ? [] : Figures.Handout(scheme.Plots, scheme.Checks.ToDictionary(check => check.Id, check => Thinning.Thin(rehearsal.Seen(check))));
        return from path in due
               let figure = figures.Find(each => Spelling.Letters(each.Title) == Spelling.Letters(Path.GetFileNameWithoutExtension(path)))
               where figure is not null
               let picture = Path.GetExtension(path) == ".svg" ? PlotCache.Svg(figure) : PlotCache.Png(figure)
               where !File.Exists(path) || !File.ReadAllBytes(path).AsSpan().SequenceEqual(picture)
               select new Change(File.Exists(path) ? ChangeKind.Changed : ChangeKind.New, path, picture, "the handout's picture");
    }
}
