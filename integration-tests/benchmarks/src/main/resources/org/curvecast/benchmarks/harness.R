# What every peer's script starts with, after the sizes that its suite sets. The arguments are the folder of inputs, the
# numbers of warm-up and of measured rounds, and the least length of a round in seconds.
arguments <- commandArgs(trailingOnly = TRUE)

# Returns an input with a curve in each column.
read_curves <- function(name) {
  input <- file(file.path(arguments[1], name), "rb")
  on.exit(close(input))
  size <- readBin(input, "integer", 2, endian = "big")
  matrix(readBin(input, "double", prod(size), endian = "big"), nrow = size[2])
}

# Times work() as JMH does, and prints the median over the rounds, followed by the numbers in its result.
measure <- function(name, work, result = function(value) numeric()) {
  value <- NULL
  one_round <- function() {
    calls <- 0
    start <- Sys.time()
    repeat {
      value <<- work()
      calls <- calls + 1
      elapsed <- as.numeric(Sys.time() - start, units = "secs")
      if (elapsed >= as.numeric(arguments[4])) return(elapsed / calls)
    }
  }
  replicate(as.integer(arguments[2]), one_round())
  seconds <- median(replicate(as.integer(arguments[3]), one_round()))
  cat("measured", name, sprintf("%.17g", c(seconds, result(value))), "\n")
}

# Forecasts each of the last curves from those before it. Measures the time and the RMSE, and prints the curves that
# were forecast, to show that both sides had the same task.
backtest <- function(name, curves, origins, next_curve) {
  targets <- ncol(curves) - origins + seq_len(origins)
  forecasts <- function() sapply(targets, function(target) next_curve(curves[, seq_len(target - 1)]))
  measure(name, forecasts, function(found) sqrt(mean((curves[, targets] - found)^2)))
  cat("measured", paste0(name, "-actual"), 0, sprintf("%.17g", curves[, targets]), "\n")
}

# Returns the curve after a history, from a fitted model of the package far.
far_predict <- function(model, history) {
  predict(model, newdata = as.fdata(history[, ncol(history), drop = FALSE]), na.rm = FALSE)[[1]][, 1]
}

# na.rm = FALSE spares far a search for gaps that these curves do not have.
far_forecast <- function(history, components) {
  far_predict(far(as.fdata(history), kn = components, na.rm = FALSE), history)
}

# Returns a CSV file that has a label and a curve in each row, with a curve in each column.
read_rows <- function(name) {
  t(unname(as.matrix(read.csv(file.path(arguments[1], name), colClasses = "numeric")[-1])))
}
