# Zamani and others, Table 1. The experiment varies the seed, curves, norm and components, and compares each
# fitted operator, which the report draws, with the true one.
version: 1
data:
  use: sfar-parabolic
  with: { curves: 200, points: 50, period: 5, norm: 0.9 }
models:
  - { use: sfar, name: moments, with: { method: moments, components: 1, center: false } }
  - { use: sfar, name: least-squares, with: { method: least-squares, components: 1, center: false } }
  - use: sfar
    name: predictive-factors
    with: { method: predictive-factors, components: 1, center: false, alpha: 0.4135 }  # n^(-1/6), as in the paper
forecast: { levels: [], bounds: none }
