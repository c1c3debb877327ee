# Curves that depend on the curve five steps back. Run it with: curvecast run examples/sfar.yaml
version: 1
data:
  use: sfar-parabolic
  with: { curves: 300, period: 5, norm: 0.9 }
models:
  - sfar            # takes the period from the data, and chooses its components before each forecast
  - { use: sfar, name: sfar-least-squares, with: { method: least-squares } }
  - { use: sfar, name: sfar-factors, with: { method: predictive-factors } }
  - seasonal-naive  # the curve one period back
  - arh             # looks one curve back, where there is nothing to find
backtest:
  test: 60
  metrics: [rmse, mae]
forecast:
  horizon: 5
