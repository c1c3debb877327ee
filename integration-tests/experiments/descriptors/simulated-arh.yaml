# Carré and Mas, Table 1. The experiment sets each operator and dimension in turn.
version: 1
data:
  use: arh-fourier
  with: { curves: 1000, points: 500, dimension: 21, operator: exp }
  rescale: [0.01, 1]
models:
  - arh
  - use: lstm
    name: lstm-1
    with: &paper { window: 1, learning-rate: 0.0001, patience: 5, stop-on: mare, retrain: false }
  - { use: lstm, name: lstm-2, with: { <<: *paper, window: 2 } }
  - mean
backtest: { test: 200, validation: 200, refit: never, metrics: [mare] }
forecast: { levels: [], bounds: none }
