# One sample of the kind behind Zamani and others' Table 1. The report draws each fitted operator.
version: 1
data:
  use: sfar-parabolic
  with: { curves: 200, points: 50, period: 5, norm: 0.9 }
models:
  - { use: sfar, name: moments, with: { method: moments, components: 1, center: false } }
  - { use: sfar, name: least-squares, with: { method: least-squares, components: 1, center: false } }
  - use: sfar
    name: predictive-factors
    with: { method: predictive-factors, components: 1, center: false }
forecast: { levels: [], bounds: none }
