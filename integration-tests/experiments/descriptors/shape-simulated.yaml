# Jiao and Ombao's forecaster against ARH, on Curvecast's own simulator. The experiment varies the seed.
version: 1
data:
  use: phase-markov
  with: { curves: 300 }
models: [shape, arh, mean]
backtest: { test: 60, refit: never, metrics: [amplitude-distance, rmse] }
forecast: { levels: [], bounds: none }
