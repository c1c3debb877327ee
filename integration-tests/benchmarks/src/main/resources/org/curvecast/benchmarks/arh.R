suppressMessages(library(far))

simulated <- read_curves("simulated")
curves <- as.fdata(simulated)
demand <- read_curves("demand")

next_curve <- function(model, history) {
  last <- as.fdata(history[, ncol(history), drop = FALSE])
  predict(model, newdata = last, na.rm = FALSE)[[1]][, 1]
}

# na.rm = FALSE spares far a search for gaps that these curves do not have.
measure("fit", function() far(curves, kn = 81, na.rm = FALSE), function(model) next_curve(model, simulated))

measure("choose", function() far.cv(curves, kn = 100, ncv = 200, na.rm = FALSE))

measure("backtest", function() {
  errors <- sapply(ncol(demand) - 365:1, function(origin) {
    history <- demand[, 1:origin]
    demand[, origin + 1] - next_curve(far(as.fdata(history), kn = 19, na.rm = FALSE), history)
  })
  sqrt(mean(errors^2))
}, identity)
