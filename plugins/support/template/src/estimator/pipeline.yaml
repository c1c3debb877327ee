data: { use: arh-fourier }
models:
  - naive
  - { use: "{{name}}", tune: { memory: [3, 10, 30] } }
