# Carré and Mas, Table 3, on a stand-in of 10 years for their 35. Six years to train on allow windows of up to 3.
version: 1
data:
  file: ../../../../shared/data/temperature-basel.csv
  time: date
  value: temperature
  curve: year
  from: 2000
  to: 2009
  rescale: [0.01, 1]
models:
  - { use: arh, name: arh-k3, with: { components: 3 } }
  - use: lstm
    name: lstm-1
    with: &paper { window: 1, learning-rate: 0.0001, patience: 5, stop-on: mare, retrain: false }
  - { use: lstm, name: lstm-2, with: { <<: *paper, window: 2 } }
  - { use: lstm, name: lstm-3, with: { <<: *paper, window: 3 } }
  - mean
backtest: { test: 2, validation: 2, refit: never, metrics: [mare] }
forecast: { levels: [], bounds: none }
