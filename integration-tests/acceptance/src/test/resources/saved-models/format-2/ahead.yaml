# How the models of this name were made, by release 0.2.0, from made-up data. Every later build must open them, so never
# make them again: add new ones. Each NAME.forecast.csv is what 'curvecast predict' of that release printed.
data: { file: ahead.csv, value: load, covariates: [heat], holidays: AT, zone: UTC, delay: 2h }
models:
  - ridge
  - { use: boost, with: { trees: 8 } }
  - seasonal-ar
  - fssa
  - { use: fpca-ets, with: { dynamic: true } }
  - { use: arh, with: { bootstrap: true }, transforms: [despike] }
  - { use: given, covariates: [vendor] }
  - { use: auto, with: { candidates: [seasonal-ar, stl-ets+log, "given:vendor"] } }
forecast: { lead: 14h, levels: [80], quantiles: [10], errors: 12 }
