suppressMessages(library(far))

simulated <- read_curves("simulated")
curves <- as.fdata(simulated)

measure("fit", function() far(curves, kn = 81, na.rm = FALSE), function(model) far_predict(model, simulated))
measure("choose", function() far.cv(curves, kn = 100, ncv = ncol(simulated) / 5, na.rm = FALSE))
backtest("backtest", read_curves("demand"), origins, function(history) far_forecast(history, 19))
