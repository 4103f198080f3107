using PopLab.Reports;

namespace PopLab.Tests.Reports;

public sealed class PlotCacheTests
{
    private static readonly byte[] Drawing = [.. "<svg></svg>"u8];

    [Fact]
    public void The_key_changes_with_every_part_of_a_figure_and_with_nothing_else()
    {
        static Figure Make() => Figures.Series("Title", "x", "y", [new("a", [0, 1], [2, 3])]);
        var (figure, layer) = (Make(), Make().Layers[0]);
        Layer[] layers =
        [
            layer with { Shape = Shape.Dots }, layer with { Label = "b" }, layer with { X = [0, 2] },
            layer with { Y = [2, 4] }, layer with { Role = Role.Crowd },
            layer with { Colour = 1 }, layer with { Pattern = 1 }, layer with { IsOnRightAxis = true }, layer with { IsDirected = true },
            layer with { SetsWindow = false }, layer with { Stability = Stability.Saddle }, layer with { Dx = [1] }, layer with { Dy = [1] },
        ];
        Figure[] figures =
        [
            figure, figure with { Title = "Other" }, figure with { X = new("t") }, figure with { Y = figure.Y with { IsLog = true } },
            figure with { X = figure.X with { Includes = [9] } },
            figure with { X = figure.X with { Categories = ["a"] } }, figure with { RightY = new("") },
            figure with { Sides = Sides.Review }, figure with { Callout = new("", 0) },
            figure with { Notes = ["note"] }, figure with { Height = FigureHeight.Low },
            .. layers.Select(each => figure with { Layers = [each] }),
        ];

        layers.Should().HaveSameCount(typeof(Layer).GetProperties(), "a new property must go into the key");
        figures.Select(FigureKey.Of).Should().OnlyHaveUniqueItems();
        FigureKey.Of(Make()).Should().Be(FigureKey.Of(figure));
    }

    [Fact]
    public void Memory_keeps_what_is_used_and_drops_the_rest()
    {
        var (memory, drawn) = (new MemoryDrawings(mostBytes: 10 * Drawing.Length), new List<string>());
        foreach (var name in Enumerable.Range(0, 50).SelectMany(i => new[] { "shared", $"own {i}" }).Append("own 0"))
        {
            memory.Get(name, () =>
            {
                drawn.Add(name);
                return Drawing;
            });
        }

        drawn.Count(name => name == "shared").Should().Be(1);
        drawn.Count(name => name == "own 0").Should().Be(2);
    }

    [Fact]
    public void A_drawing_on_disk_is_not_drawn_again_unless_it_is_damaged()
    {
        using var folder = new TempFolder();
        DiskDrawings.Get(folder.Path, "a.svg", () => Drawing);

        DiskDrawings.Get(folder.Path, "a.svg", () => throw new InvalidOperationException("Drawn twice.")).Should().Equal(Drawing);
        File.WriteAllText(Directory.GetFiles(folder.Path).Single(), "<svg><pa");
        DiskDrawings.Get(folder.Path, "a.svg", () => Drawing).Should().Equal(Drawing);
    }

    [Fact]
    public void A_folder_that_cannot_be_written_is_no_error()
    {
        using var folder = new TempFolder();

        DiskDrawings.Get(Path.Combine(folder.Write("a file", ""), "plots"), "a.svg", () => Drawing).Should().Equal(Drawing);
    }

    [Fact]
    public void A_sweep_deletes_old_drawings_only()
    {
        using var folder = new TempFolder();
        var others = folder.Write("plot-of-mine.svg", "");
        var drawings = Enumerable.Range(0, 6).Select(i => folder.Write($"plot-{i:x32}.svg", "")).ToArray();
        File.SetLastWriteTimeUtc(others, DateTime.UnixEpoch);
        Array.ForEach(drawings[..4], drawing => File.SetLastWriteTimeUtc(drawing, DateTime.UnixEpoch));

        DiskDrawings.Sweep(folder.Path, mostFiles: 4);

        Directory.GetFiles(folder.Path).Should().BeEquivalentTo([others, .. drawings[4..]]);
    }
}
