# Carré and Mas, Table 2: 40 years to train on, 15 to validate and 14 to test.
version: 1
data:
  file: ../../../../shared/data/elnino-1and2.csv
  curve: row
  rescale: [0.01, 1]
models:
  - arh
  - { use: arh, name: arh-k1, with: { components: 1 } }
  - use: lstm
    name: lstm-1
    with: &paper { window: 1, learning-rate: 0.0001, patience: 5, stop-on: mare, retrain: false }
  - { use: lstm, name: lstm-2, with: { <<: *paper, window: 2 } }
  - mean
backtest: { test: 14, validation: 15, refit: never, metrics: [mare] }
forecast: { levels: [], bounds: none }
