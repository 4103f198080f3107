// Run with: poplab lab experiments/yeast-fit.csx
var model = new YeastFit();
var data = YeastData.Pearl;

// Fit by eye first: change K, and watch where the lowest point of this curve goes.
Sweep("Error for K 280", "r", from: 0.4, to: 0.7, points: 31, r => model.Rmse(new YeastCurve(r, 280, 4), data));

var fit = model.Fit(data);
Console.WriteLine($"{fit} has an RMSE of {model.Rmse(fit, data)}");
Table(data.Select(point => new { point.Time, Measured = point.Size, Fitted = model.Predict(fit, point.Time) }).ToList());

// Had Pearl gone home after 6 hours, could he have told the capacity?
Console.WriteLine(model.Fit(data.Take(7).ToList()));

// NIST's certified fit has R = 0.0673592 and K = 72.4622.
Console.WriteLine(model.FitWithFreeStart(YeastData.Ratkowsky));
