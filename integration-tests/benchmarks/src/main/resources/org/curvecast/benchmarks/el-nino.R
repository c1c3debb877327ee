suppressMessages(library(far))

backtest("years", read_curves("years"), origins, function(history) {
  tried <- far.cv(as.fdata(history), kn = nrow(history), ncv = round(ncol(history) / 5), na.rm = FALSE)
  far_forecast(history, tried$minL2[1])
})
