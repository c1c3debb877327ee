# A network wins on mare by being trained on it, and pays in rmse. Run it with: curvecast run examples/lstm.yaml
version: 1
data:
  use: arh-fourier
  with: { curves: 300, points: 50, nonlinear: true }
  rescale: [0.01, 1]  # mare needs positive values
models:
  - lstm              # lowers the squared error
  - { use: lstm, name: lstm-mare, with: { loss: mare, basis: fpca } }
  - arh
  - mean
backtest:
  test: 60
  validation: 60      # training stops when these curves are forecast no better
  refit: never
  metrics: [mare, rmse]
forecast:
  levels: []          # bands would take two more fits of each network
