using PopLab.Checks;
using PopLab.Grading.Grades;
using PopLab.Reports;
using static PopLab.Tests.Reports.Samples;

namespace PopLab.Tests.Reports;

public sealed class GradeFiguresTests
{
    [Fact]
    public void A_shared_plot_goes_to_the_first_broken_check_that_it_draws()
    {
        var exercise = PredatorAndPrey(0.25);
        var figures = new GradeFigures(exercise);

        exercise.Checks.Select(check => string.Join(", ", figures.Of(check).Select(figure => figure.Title)))
            .Should().Equal("The plane", "The cycle", "", "");
        figures.OfExercise().Should().BeEmpty();
        figures.SharedWith(exercise.Checks[2]).Should().BeSameAs(exercise.Checks[0]);
    }

    [Fact]
    public void A_wrong_step_takes_the_plot_of_the_run_that_it_blocks()
    {
        var (step, other) = (Failed("step", Observe.Value("Step", 1.0), Observe.Value("Step", 2.0)), Check("other", CheckStatus.Error));
        var hunt = PredatorAndPrey(0.25);
        var exercise = hunt with { Checks = [other, step, hunt.Checks[1] with { Status = CheckStatus.Blocked, BlockedBy = "step" }] };
        var figures = new GradeFigures(exercise);

        figures.Of(other).Should().BeEmpty();
        figures.Of(step).Should().ContainSingle().Which.Notes.Should().Equal("From a later check that builds on this one: \"Title of run\".");
        figures.OfExercise().Select(figure => figure.Title).Should().Equal("The plane");
        GradeFigures.Main(exercise, step)!.Title.Should().Be("The cycle");
    }

    [Fact]
    public void Each_checks_main_figure_marks_its_own_divergence()
    {
        var exercise = PredatorAndPrey(0.25);

        GradeFigures.Main(exercise, exercise.Checks[1])!.Callout.Should()
            .Be(new Callout("first difference in Predators at Time 0.5", 0.5, exercise.Checks[1].Divergence!.Expected!.Value, IsOnRightAxis: true));
        GradeFigures.Main(exercise, exercise.Checks[3])!.Callout.Should().Be(new Callout("first difference: equilibrium at (1000, 50)", 1000, 50));
    }

    [Fact]
    public void The_approved_arrows_appear_only_where_they_differ()
    {
        List<Layer> Arrows(ExerciseGrade exercise) =>
            [.. GradeFigures.Main(exercise, exercise.Checks[0])!.Layers.Where(layer => layer.Shape == Shape.Arrows)];

        Arrows(PredatorAndPrey()).Should().ContainSingle().Which.X.Should().HaveCount(121);
        Arrows(PredatorAndPrey(0.25)).Single(layer => layer.Role == Role.Reference).X.Length.Should().BeInRange(10, 110);
    }

    [Fact]
    public void A_phase_plot_holds_the_corner_and_an_orbit_beyond_it()
    {
        var run = new Trajectory<Pair> { { 0, new(5, 5) }, { 1, new(40, 6) } };
        var exercise = Exercise("e", Passed("a", Observe.Field("Rates", new Pair(10, 20), now => now), Observe.Run("Orbit", run))) with
        {
            Plots = [new(PlotKind.Phase, "Plane", ["a"])],
        };

        var window = Window.Of(new GradeFigures(exercise).OfExercise().Single());

        new[] { window.X.Share(0), window.X.Share(40), window.Y.Share(0), window.Y.Share(20) }.Should().OnlyContain(share => share > 0 && share < 1);
    }

    [Fact]
    public void A_table_of_pairs_is_dots_but_sample_rates_beside_a_field_are_not()
    {
        Pair[] pairs = [new(1, 2), new(3, 4)];
        var rates = Passed("rates", Observe.Cases("Samples", pairs, pair => pair), Observe.Field("Rates", new Pair(10, 20), now => now));
        var exercise = Exercise("e", rates, Passed("section", Observe.Set("Section", pairs))) with
        {
            Plots = [new(PlotKind.Phase, "Plane", ["rates", "section"])],
        };

        new GradeFigures(exercise).OfExercise().Single().Layers.Where(layer => layer.Shape == Shape.Dots)
            .Should().NotBeEmpty().And.OnlyContain(layer => layer.Label == "Section");
    }

    [Theory]
    [InlineData("run", "Levels")]
    [InlineData("graph", "Equilibria")]
    public void One_species_equilibria_are_lines_over_a_run_and_marks_on_a_graph(string curve, string shape)
    {
        var equilibria = Passed("equilibria", Observe.Equilibria<double>("Equilibria", [new(100, Stability.Stable)]));
        var exercise = Exercise("e", Passed("run", Run(Logistic)), Passed("graph", Observe.Graph("Rate", "N", 0, 120, n => n)), equilibria) with
        {
            Plots = [new(PlotKind.Series, "Declared", [curve, "equilibria"])],
        };

        var layer = new GradeFigures(exercise).OfExercise()[0].Layers[^1];

        (layer.Shape.ToString(), layer.Label, shape == "Levels" ? layer.Y[0] : layer.X[0]).Should().Be((shape, "stable equilibrium", 100));
    }

    [Fact]
    public void What_no_plot_declares_gets_one_of_its_own_unless_it_is_only_right_equilibria() =>
        new GradeFigures(PredatorAndPrey() with { Plots = [] }).OfExercise().Select(figure => figure.Title)
            .Should().Equal("Title of field", "Title of run", "Title of isocline");

    [Fact]
    public void A_series_that_goes_wrong_is_drawn_even_if_the_declared_plot_leaves_it_out()
    {
        var exercise = PredatorAndPrey(0.25) with { Plots = [new Plot(PlotKind.Series, "Prey alone", ["run"]).Series("Prey")] };

        GradeFigures.Main(exercise, exercise.Checks[1])!.Callout!.Text.Should().Contain("Predators");
    }

    [Theory]
    [InlineData(0.001, true)]
    [InlineData(20, false)]
    public void An_error_too_small_to_see_gets_a_plot_of_the_difference(double error, bool isPlotted)
    {
        var check = Failed("run", Run(time => Logistic(time) + error), Run(Logistic), new(0, "N", [0], 2 + error, 2));

        var differences = new GradeFigures(Exercise("e", check)).Of(check).Skip(1).SelectMany(figure => figure.Layers[0].Y).ToList();

        differences.Should().HaveCount(isPlotted ? 51 : 0).And.NotContain(difference => Math.Abs(difference - error) > 1e-9);
    }

    [Fact]
    public void Handouts_reviews_and_classes_have_their_own_words()
    {
        Observation Scaled(double factor) => new([Run(time => factor * Logistic(time))]);
        Plot[] plots = [new(PlotKind.Series, "Growth", ["run"])];

        var handout = Figures.Handout(plots, new Dictionary<string, Observation> { ["run"] = Scaled(1), ["other"] = Scaled(2) }).Single();
        var review = Figures.Overlays(plots, [new("run", "", Scaled(9), Scaled(1))], Sides.Review).Single();
        var crowd = Figures.Overlays(plots, [new("run", "", null, Scaled(1)) { Crowd = [Scaled(0.9), Scaled(1e9)] }], Sides.Class).Single();

        PlotCache.InlineSvg(handout).Should().Contain(">Growth<").And.NotContainAny("yours", "expected");
        PlotCache.InlineSvg(review).Should().ContainAll(">Growth: new<", ">old<", ">800<");
        PlotCache.InlineSvg(crowd).Should().ContainAll(">Growth: students<", ">approved<", ">100<");
    }
}
