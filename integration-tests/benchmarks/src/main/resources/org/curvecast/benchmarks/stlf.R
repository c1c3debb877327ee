suppressMessages(library(forecast))

next_curve <- function(history) {
  points <- nrow(history)
  as.vector(stlf(msts(as.vector(history), c(points, 7 * points)), h = points)$mean)
}

# The first call loads what stlf needs.
invisible(next_curve(read_curves("Flagstaff")[, 1:21]))
for (name in c("Victoria", "Flagstaff")) backtest(name, read_curves(name), origins, next_curve)
