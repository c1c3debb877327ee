# Jiao and Ombao's forecaster against ARH, on sea surface temperatures.
version: 1
data:
  file: ../../../../shared/data/elnino-1and2.csv
  curve: row
models: [shape, arh, mean]
backtest: { test: 14, refit: never, metrics: [amplitude-distance, rmse] }
forecast: { levels: [], bounds: none }
