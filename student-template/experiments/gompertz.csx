// Run with: poplab lab experiments/gompertz.csx
var model = new Gompertz();
var kappa = 0.15;

// Two treatments leave a tenth and a hundredth of a full-grown tumour. How many days does the stronger one gain?
// Would a third, ten times stronger again, gain as many more?
var tenth = model.SimulateSizeForm(0.1, kappa, 0.5, 80, Integrator);
var hundredth = model.SimulateSizeForm(0.01, kappa, 0.5, 80, Integrator);
TimePlot("Regrowth after a treatment", ("a tenth left", tenth), ("a hundredth left", hundredth));

// Where is the top? Narrow the range to read it more closely.
Sweep("Growth of the whole tumour", "N", from: 0.02, to: 1, points: 50, n => n * model.SizeFormPerHead(n, kappa));
