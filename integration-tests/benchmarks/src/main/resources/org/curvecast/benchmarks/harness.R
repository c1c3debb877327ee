# What every peer's script starts with. The arguments are the folder of inputs, the numbers of warm-up and of
# measured rounds, and the least length of a round in seconds.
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
