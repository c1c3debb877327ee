data: { use: arh-fourier }
models: [naive, mean]
backtest:
  metrics:
    - { use: "{{name}}", with: { penalty: 3 } }
    - mae
