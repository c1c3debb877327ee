# The five models of the papers, each scored by the measures of all. Run it with: curvecast run examples/papers.yaml
# Add --host felix for the same numbers from the other plugin host. elnino.yaml says where the data is from.
version: 1
data:
  file: elnino.csv
  curve: row
  rescale: [0.01, 1]                    # as Carré and Mas do for mare
models:
  - arh                                 # Bosq; Carré and Mas
  - { use: sfar, with: { period: 4 } }  # Zamani, Haghbin, Hashemi and Hyndman. El Niño returns about every four years
  - arbx                                # the autoregression in Besov spaces
  - shape                               # Jiao and Ombao
  - use: lstm                           # Carré and Mas. A year here says little about the next, so it stays near the mean
    with: { learning-rate: 0.001 }      # at the default rate, the first epoch already takes all that 37 curves can teach
backtest:
  test: 12
  validation: 12
  refit: never                          # one fit each, on the same curves
  metrics: [mare, rmse, besov, amplitude-distance]
forecast:
  levels: []                            # bands would take two more fits of each network
  bounds: none                          # as in the papers
