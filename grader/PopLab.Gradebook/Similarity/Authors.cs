using PopLab.Grading;
using PopLab.Grading.Intake;

namespace PopLab.Gradebook;

/// <summary>Everyone whose work is compared: first the reference, since it is public, and then the students.</summary>
internal sealed class Authors(IReadOnlyList<string> keys, Syllabus syllabus, ClassFolder folder)
{
    public const int Reference = 0;

    private List<Piece>? reference;

    public WorkPacker Packer { get; } = new(syllabus.Course);

    public int Count => keys.Count + 1;

    public string NameOf(int author) => author == Reference ? "the reference solution" : keys[author - 1];

    /// <summary>Read anew at each call, so that a class is never held whole.</summary>
    public List<Piece> WorkOf(int author)
    {
        if (author == Reference)
        {
            var layout = syllabus.Course.Layout;
            return reference ??= layout.HasReference
                ? Packer.Code(
                    SubmissionReader.Read(layout.Reference), syllabus.Exercises,
                    new(syllabus.Course.Assemblies.Contracts))
                : [];
        }

        return folder.Read(NameOf(author))?.Work is not { } packed
            ? []
            : Packer.Unpack(packed) ?? throw new InputException(
                $"The record of {NameOf(author)} is damaged. Delete it from records/students, and grade again.");
    }
}
