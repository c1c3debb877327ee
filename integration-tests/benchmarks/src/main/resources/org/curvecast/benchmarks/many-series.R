suppressMessages(library(far))

# Given the columns' types, read.csv need not guess them.
measure("read", function() {
  rows <- read.csv(file.path(arguments[1], "tenth.csv"), colClasses = c("character", "character", rep("numeric", 24)))
  values <- t(unname(as.matrix(rows[-(1:2)])))
  meters <<- lapply(split(seq_len(nrow(rows)), rows$meter), function(days) values[, days])
})

next_curve <- function(history) far_forecast(history, 5)

# R compiles a function on its second call.
invisible(sapply(meters[1:2], next_curve))
measure("loop", function() forecasts <<- sapply(meters, next_curve), as.vector)

measure("write", function() write.csv(t(forecasts), file.path(arguments[1], "far.csv")))
