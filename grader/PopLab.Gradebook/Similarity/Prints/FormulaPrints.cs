namespace PopLab.Gradebook;

/// <summary>The prints of some formulas and of all their parts.</summary>
internal static class FormulaPrints
{
    public static IEnumerable<Print> Of(IEnumerable<Formula> formulas, int member)
    {
        // Formulas share their parts, so each is visited once: as a tree, one could be of any size.
        var (waiting, seen) = (new Stack<Formula>(formulas), new HashSet<Formula>());
        while (waiting.TryPop(out var formula))
        {
            if (!seen.Add(formula))
            {
                continue;
            }

            Array.ForEach(formula.Parts, waiting.Push);
            var print = new Print(formula.Hash, formula.Place.Start, formula.Place.End);
            if (formula.Parts is [])
            {
                yield return print.As(Trait.Ingredient, member);
            }
            else if (!formula.IsWrapper)
            {
                var heads = formula.Parts.Select(part => Print.HashOf(part.Head)).Order();
                var outline = print with { Hash = Print.HashOf([Print.HashOf(formula.Kind), .. heads]) };
                yield return print.As(Trait.Formula, member);
                yield return outline.As(Trait.Outline, member);
            }
        }
    }
}
