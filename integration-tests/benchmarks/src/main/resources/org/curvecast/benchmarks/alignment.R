suppressMessages(library(fdasrvf))

for (points in c(101, 365)) {
  pair <- read_curves(paste0("pair", points))
  times <- seq(0, 1, length.out = points)
  measure(paste0("align", points), function() elastic.distance(pair[, 1], pair[, 2], times), function(found) found$Dy)
}
