using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace PopLab.Grading.Compiling;

/// <summary>Keeps deep nesting from the parser, whose time and stack grow with it.</summary>
internal static class TokenBounds
{
    public const string TooComplex = "This code is nested too deeply, or runs on too long, to be compiled. Split it into steps, each with a variable or a method of its own.";

    private const int DeepestBrackets = 40;
    private const int DeepestTypeArguments = 16;
    private const int LongestExpression = 2000;
    private const int MostInterpolations = 6;
    private const int MostBracketsInString = 100;

    /// <returns>The text with spaces in place of what goes too far, and where each such stretch begins.</returns>
    public static (string Text, List<(int Position, string Reason)> Excesses) Trim(string text)
    {
        var cuts = new List<TextSpan>();
        var excesses = new List<(int, string)>();
        var open = new Stack<SyntaxKind>();
        var (angles, run, cutting) = (0, 0, false);
        foreach (var token in SyntaxFactory.ParseTokens(text, options: Language.ParseOptions))
        {
            var kind = token.Kind();
            var depth = Nest(open, kind);
            run = kind is SyntaxKind.SemicolonToken or SyntaxKind.CommaToken or SyntaxKind.OpenBraceToken or SyntaxKind.CloseBraceToken ? 0 : run + 1;
            angles = kind == SyntaxKind.LessThanToken ? angles + 1 : kind == SyntaxKind.GreaterThanToken ? Math.Max(0, angles - 1) : FitsInType(kind) ? angles : 0;
            var tooFar = depth > DeepestBrackets || angles > DeepestTypeArguments || run > LongestExpression || IsTangled(token);
            if (tooFar)
            {
                cuts.Add(token.Span);
                if (!cutting)
                {
                    excesses.Add((token.SpanStart, TooComplex));
                }
            }

            cutting = tooFar || (cutting && run > 0);
        }

        return (cuts.Count == 0 ? text : Excerpt.Blank(text, cuts), excesses);
    }

    /// <returns>The depth of this token, where both brackets of a pair count as inside it.</returns>
    private static int Nest(Stack<SyntaxKind> open, SyntaxKind kind)
    {
        if (kind is SyntaxKind.OpenParenToken or SyntaxKind.OpenBracketToken or SyntaxKind.OpenBraceToken)
        {
            open.Push(kind);
        }

        // A closing brace also ends whatever was left open inside its block.
        while (kind == SyntaxKind.CloseBraceToken && open.TryPeek(out var inner) && inner != SyntaxKind.OpenBraceToken)
        {
            open.Pop();
        }

        var depth = open.Count;
        if (open.TryPeek(out var last) && (last, kind) is (SyntaxKind.OpenParenToken, SyntaxKind.CloseParenToken)
            or (SyntaxKind.OpenBracketToken, SyntaxKind.CloseBracketToken) or (SyntaxKind.OpenBraceToken, SyntaxKind.CloseBraceToken))
        {
            open.Pop();
        }

        return depth;
    }

    private static bool FitsInType(SyntaxKind kind) =>
        SyntaxFacts.IsPredefinedType(kind) || kind is SyntaxKind.IdentifierToken or SyntaxKind.CommaToken or SyntaxKind.DotToken or SyntaxKind.QuestionToken
            or SyntaxKind.OpenParenToken or SyntaxKind.CloseParenToken or SyntaxKind.OpenBracketToken or SyntaxKind.CloseBracketToken or SyntaxKind.ColonColonToken;

    // The lexer gives an interpolated string as one token, with all the code inside it.
    private static bool IsTangled(SyntaxToken token) =>
        token.IsKind(SyntaxKind.InterpolatedStringToken)
        && (token.Text.AsSpan().Count("$\"") + token.Text.AsSpan().Count("$@") > MostInterpolations
            || token.Text.Count(letter => letter is '(' or '[' or '<') > MostBracketsInString
            || token.Text.Length > 5 * LongestExpression);
}
