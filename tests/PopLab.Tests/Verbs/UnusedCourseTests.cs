using PopLab.Cli.Verbs;

namespace PopLab.Tests.Verbs;

public sealed class UnusedCourseTests
{
    [Fact]
    public void Standing_in_a_course_that_is_not_in_use_earns_a_warning()
    {
        using var course = new SmallCourse();

        Warning(course.Root).Should().Contain("built-in course").And.Contain("--course .");
        Warning(course.Root, "--course", ".").Should().BeEmpty();
        Warning(Kit.Course.Layout.Root).Should().BeEmpty("a checkout is the built-in course");

        Directory.Delete(course["reference"], recursive: true);
        Warning(course.Root).Should().BeEmpty("a student's folder is no course to grade by");
    }

    private static string Warning(string workingFolder, params string[] arguments)
    {
        using var error = new StringWriter();
        var verb = new ValidateVerb();
        verb.WarnOfUnusedCourse(verb.Parse(arguments), workingFolder, error);
        return error.ToString();
    }
}
