using PopLab.Grading;

namespace PopLab.Benchmarks;

/// <summary>B: restore, build and test of a tiny xunit project with its packages cached, which is what other autograders pay for each submission.</summary>
internal static class Baseline
{
    private const string Project = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <TargetFramework>net10.0</TargetFramework>
            <NuGetAudit>false</NuGetAudit>
          </PropertyGroup>
          <ItemGroup>
            <PackageReference Include="Microsoft.NET.Test.Sdk" Version="18.12.0" />
            <PackageReference Include="xunit" Version="2.9.3" />
            <PackageReference Include="xunit.runner.visualstudio" Version="3.1.5" />
          </ItemGroup>
        </Project>
        """;

    private const string Test = "public class Tiny { [Xunit.Fact] public void Adds() => Xunit.Assert.Equal(2, 1 + 1); }";

    // The first run fills the package cache and starts the compiler server. A fresh runner has no such server, and takes longer.
    public static Cost Measure(string work) => Cost.Median(Enumerable.Range(0, 6).Select(_ =>
    {
        var folder = Path.Combine(work, Path.GetRandomFileName());
        AtomicFile.Write(Path.Combine(folder, "Tiny.csproj"), Project);
        AtomicFile.Write(Path.Combine(folder, "Tiny.cs"), Test);
        return Cost.Of(folder, ["dotnet", "test"]);
    }).ToList().Skip(1));
}
