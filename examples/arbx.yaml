# Curves that are driven by three covariates, forecast on their wavelet coefficients.
# Run it with: curvecast run examples/arbx.yaml
version: 1
data:
  use: arbx-besov   # simulated curves, with the covariates w1, w2 and w3
  with: { curves: 600, points: 64 }
models:
  - arbx            # chooses its number of components on the curves before each forecast
  - { use: arbx, name: arbx-log, with: { components: log } }   # the integer part of ln n, as in the paper
  - arh
  - mean
  - naive
backtest:
  test: 90
  refit: 30         # fits again after every 30 curves
  metrics: [besov, rmse]
