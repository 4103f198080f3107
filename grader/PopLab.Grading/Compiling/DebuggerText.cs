using System.Security.Cryptography;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using PopLab.Grading.Intake;

namespace PopLab.Grading.Compiling;

/// <summary>Compiled text with the checksum of the file that it came from. A debugger binds no breakpoint if the two differ.</summary>
internal sealed class DebuggerText(string text, byte[] onDisk) : SourceText([.. SHA256.HashData(onDisk)], SourceHashAlgorithm.Sha256)
{
    public override Encoding Encoding => Encoding.UTF8;

    public override int Length => text.Length;

    public override char this[int position] => text[position];

    public static SyntaxTree Parse(SyntaxTree compiled, SourceFile source) =>
        File.Exists(source.FullPath) && source.Text.Length > 0
            ? CSharpSyntaxTree.ParseText(new DebuggerText(compiled.ToString(), File.ReadAllBytes(source.FullPath)),
                Language.SolutionParseOptions, source.FullPath)
            : compiled;

    public override void CopyTo(int sourceIndex, char[] destination, int destinationIndex, int count) =>
        text.CopyTo(sourceIndex, destination, destinationIndex, count);
}
