# How the models of this name were made, by release 0.2.0, from made-up data. Every later build must open them, so never
# make them again: add new ones. Each NAME.forecast.csv is what 'curvecast predict' of that release printed.
data: { file: zones.csv, series: zone, value: load, covariates: [heat], to: 2024-02-08 }
models:
  - { use: ridge, across: series }
  - { use: boost, across: series, with: { trees: 4 } }
  - { use: arh, across: series }
  - { use: auto, across: series, with: { candidates: [arh@series, mean], window: 4 } }
  - coherent
forecast: { horizon: 2, levels: [80], errors: 9 }
