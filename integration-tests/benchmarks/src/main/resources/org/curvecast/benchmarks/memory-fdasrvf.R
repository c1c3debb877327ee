suppressMessages(library(fdasrvf))

measure("job", function() {
  waves <- read_rows("waves.csv")
  last <- ncol(waves)
  elastic.distance(waves[, last - 1], waves[, last], seq(0, 1, length.out = nrow(waves)))$Dy
}, identity)
