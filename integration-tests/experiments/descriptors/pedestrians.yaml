# Zamani and others, Table 2. The experiment sets the components of the first three models from 1 to 6.
version: 1
data:
  file: ../../../../shared/data/pedestrians-flagstaff-2016.csv
  time: time
  value: count
  curve: day
  days: [mon, tue, wed, thu, fri]  # weekends are closed up, so a week is 5 curves, though the paper's period is 7
transforms: [sqrt, { use: smooth, with: { basis: fourier, size: 11 } }]
models:
  - { use: sfar, name: moments, with: { period: 7, method: moments, components: 1 } }
  - { use: sfar, name: least-squares, with: { period: 7, method: least-squares, components: 1 } }
  - { use: sfar, name: predictive-factors, with: { period: 7, method: predictive-factors, components: 1 } }
  - { use: seasonal-naive, with: { period: 7 } }
  - mean
backtest: { test: 231, scale: transformed, metrics: [mae, rmse] }  # from the 31st weekday on
forecast: { levels: [], bounds: none }
