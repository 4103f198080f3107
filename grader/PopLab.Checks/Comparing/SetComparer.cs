namespace PopLab.Checks;

/// <summary>How two tables of unordered rows pair off.</summary>
/// <param name="Mislabelled">Rows in the right place with the wrong text, such as an equilibrium's stability.</param>
internal sealed record Pairing(List<TableRow> Missing, List<TableRow> Extra, List<(TableRow Got, TableRow Want)> Mislabelled);

/// <summary>Compares rows that may come in any order.</summary>
internal static class SetComparer
{
    public static Mismatch? Compare(Table got, Table approved, Gauge gauge)
    {
        var (missing, extra, mislabelled) = Pair(got, approved, gauge);
        string Label(TableRow row) => approved.Kind == TableKind.Set && row.Text.Length > 0 ? $" {row.Text}" : "";
        string Named(TableRow row, int digits = 6) => row.Values.Length == 0 ? $"'{row.Text}'" : Wording.Point(row.Values, digits) + Label(row);

        if (missing is [var wanted, ..] && extra.MinBy(row => Distance(row, wanted)) is { } nearest)
        {
            var digits = Named(nearest) == Named(wanted) ? 10 : 6;
            return new($"got {Named(nearest, digits)}, expected {Named(wanted, digits)}.", new(0, "", wanted.Values));
        }

        if (missing is [var lost, ..])
        {
            return new($"got {got.Rows.Count}, expected {approved.Rows.Count}. {Named(lost)} is missing.", new(0, "", lost.Values));
        }

        if (extra is [var stray, ..])
        {
            var twice = got.Rows.Any(row => row.Number != stray.Number && row.Values.SequenceEqual(stray.Values) && row.Text == stray.Text);
            var fault = twice ? "is listed twice" : "does not belong";
            return new($"got {got.Rows.Count}, expected {approved.Rows.Count}. {Named(stray)} {fault}.", new(0, "", stray.Values));
        }

        return mislabelled is [var (row, want), ..]
            ? new($"at {Wording.Point(want.Values)}, got {row.Text}, expected {want.Text}.", new(0, "", want.Values))
            : null;
    }

    public static Pairing Pair(Table got, Table approved, Gauge gauge)
    {
        var scales = RowComparer.Scales(approved);
        var pairing = new Pairing([], [.. got.Rows], []);
        foreach (var want in approved.Rows)
        {
            double Excess(TableRow row) =>
                want.Values.Select((value, i) => gauge.Tolerance.Excess(row.Values[i], value, scales[i])).DefaultIfEmpty(0).Max();
            var inPlace = pairing.Extra.FindAll(row => Excess(row) <= 1);
            var partner = inPlace.Find(row => row.Text == want.Text) ?? (approved.Kind == TableKind.Equilibria ? inPlace.FirstOrDefault() : null);
            if (partner is null || !gauge.Accepts(Excess(partner)))
            {
                pairing.Missing.Add(want);
                continue;
            }

            pairing.Extra.Remove(partner);
            if (partner.Text != want.Text)
            {
                pairing.Mislabelled.Add((partner, want));
            }
        }

        return pairing;
    }

    // Rows of text alone are nearest when they begin alike.
    private static double Distance(TableRow a, TableRow b) =>
        a.Values.Length == 0 ? -a.Text.AsSpan().CommonPrefixLength(b.Text) : a.Values.Zip(b.Values, (x, y) => Math.Abs(x - y)).Sum();
}
