# Curves whose two peaks come early or late. Run it with: curvecast run examples/shape.yaml
version: 1
data:
  use: phase-markov
  with: { curves: 300 }
models:
  - shape  # forecasts the peaks' timing and height apart, and chooses its states by cross-validation
  - arh    # averages over timings, which flattens the peaks
backtest:
  test: 60
  metrics: [amplitude-distance, rmse, phase-distance]
forecast:
  horizon: 1
