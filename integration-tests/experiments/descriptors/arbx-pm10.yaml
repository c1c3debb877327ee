# ARBX, Table 3. The experiment sets each station in turn.
version: 1
data:
  file: ../../../../shared/data/pm10-normandy.csv
  where: [station=jus]
  time: date
  value: pm10
  covariates: [temperature, pressure, wind, gradient]
  curve: month
  fill: neighbours
transforms:
  - { use: detrend, with: { degree: 2 }, covariates: true }
  - { use: deseason, covariates: true }
models:
  - { use: arbx, name: log2-sqrt, with: { components: log2-sqrt, finest: 6 } }
  - { use: arbx, name: log, with: { components: log, finest: 6 } }
  - { use: arbx, name: log-5/2, with: { components: log-5/2, finest: 6 } }
  - { use: mean, name: trend-and-season }
  - { use: arbx, name: unprepared, with: { components: log2-sqrt, finest: 6 }, transforms: [] }
  - { use: mean, transforms: [] }
backtest:
  scheme: leave-one-out
  metrics: [{ use: besov, with: { finest: 6 } }]
forecast: { levels: [], bounds: none }
