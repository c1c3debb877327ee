# How the models in this folder were made. Every later build must open them, so never make them again: add new ones.
# simulated.csv is the output of: curvecast simulate arbx-besov --set curves=36 --set points=8
# simulated.run.csv is the forecast of 'curvecast run' by the build that saved them.
data: { file: simulated.csv, rescale: [10, 20] }
models:
  - arbx
  - arh
  - { use: auto, with: { candidates: [arh, mean, naive] } }
  - fpca-ets
  - kernel
  - { use: lstm, with: { width: 4, epochs: 3 } }
  - mean
  - naive
  - ridge
  - { use: seasonal-naive, with: { period: 4 } }
  - { use: sfar, with: { period: 4 } }
  - shape
  - { use: stl-ets, with: { period: 4 } }
  - use: arh
    name: transformed
    transforms:
      - log
      - sqrt
      - box-cox
      - { use: smooth, with: { size: 5 } }
      - { use: resample, with: { points: 6 } }
      - detrend
      - { use: deseason, with: { period: 4 } }
      - difference
backtest: { test: 0 }
forecast: { horizon: 2, levels: [80], errors: 9 }
