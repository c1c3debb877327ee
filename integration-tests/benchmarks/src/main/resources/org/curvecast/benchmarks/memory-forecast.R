suppressMessages(library(forecast))

measure("job", function() stlf(msts(as.vector(read_rows("meter.csv")), c(24, 168)), h = 24)$mean, length)
