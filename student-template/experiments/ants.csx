// Can interference beat a better forager?
var model = new Ants();
var c = new AntConstants(
    Argentine: new AntTraits(Recruitment: 0.06, DiscoveryTime: 2, Deaths: 0.15),
    Native: new AntTraits(Recruitment: 0.08, DiscoveryTime: 4, Deaths: 0.08),
    Supply: 10, Spoilage: 0.1, Yield: 0.5, Fights: 0.001, Repellent: 0.004);

Trajectory<AntPatch> Invasion(double argentine) => model.Simulate(new AntPatch(argentine, Native: 15, Food: 20), c, dt: 0.25, steps: 1200, Integrator);

Console.WriteLine($"In peace the winner would be: {model.ExploitationWinner(c)}");
PhasePlot("A small and a large invasion", ("2 thousand", Invasion(2)), ("12 thousand", Invasion(12)));
Sweep("Can natives come back?", "repellent", from: 0, to: 0.002, points: 21, repellent => model.NativeGrowthWhenRare(c with { Fights = 0, Repellent = repellent }));

// Try: find the smallest invasion that succeeds. How does it change if the invaders find food in 1.8 instead of 2?
