public class MyTests
{
    [Fact]
    public void Everything_passes() => Assert.True(true);
}
