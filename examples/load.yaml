# Tomorrow's load from the weather and the calendar. Run it with: curvecast run examples/load.yaml
# The data is simulated: a daily shape that is lower on days off, a response to heat and cold, and correlated noise.
version: 1
data:
  file: day-ahead.csv
  value: load
  to: 2024-10-24
  holidays: AT
  covariates: [temperature]
models:
  - auto
  - seasonal-naive
  - { use: given, name: vendor, covariates: [vendor] }
backtest: { test: 28, refit: 7, metrics: [rmse, mape] }
forecast: { quantiles: [5, 50, 95] }
