suppressMessages(library(far))

measure("job", function() far_forecast(read_rows("simulated.csv"), components), identity)
