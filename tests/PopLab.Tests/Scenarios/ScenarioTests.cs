using PopLab.Grading.Intake;

namespace PopLab.Tests.Scenarios;

public class ScenarioTests
{
    public static TheoryData<string> Names => [.. Scenario.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_scenario_gets_its_expected_grade(string name)
    {
        var scenario = new Scenario(name);
        var exercises = Kit.Course.Select(scenario.ExerciseIds, []);

        var grade = Kit.Grader.Grade(SubmissionReader.Read(scenario.Folder), exercises);

        string.Join('\n', scenario.Surprises(grade)).Should().BeEmpty();
        grade.MaxScore.Should().Be(exercises.Sum(exercise => exercise.MaxScore));
    }
}
