// Each check in exercises/<id>/Checks.cs is one test. The kit finds them, and runs them on the files in Solutions.
[assembly: Xunit.TestFramework("PopLab.Testing.CheckFramework", "PopLab.Testing")]
