# Carré and Mas, Table 4. They name no loss, so the networks are trained on mare, and one on the squared error.
version: 1
data:
  use: arh-fourier
  with: { curves: 1000, points: 500, dimension: 21, nonlinear: true }
  rescale: [0.01, 1]
models:
  - arh
  - use: lstm
    name: lstm-1
    with: &paper { window: 1, loss: mare, learning-rate: 0.0001, patience: 5, stop-on: mare, retrain: false }
  - { use: lstm, name: lstm-2, with: { <<: *paper, window: 2 } }
  - { use: lstm, name: lstm-5, with: { <<: *paper, window: 5 } }
  - { use: lstm, name: lstm-1-mse, with: { <<: *paper, loss: mse } }
  - mean
backtest: { test: 200, validation: 200, refit: never, metrics: [mare] }
forecast: { levels: [], bounds: none }
