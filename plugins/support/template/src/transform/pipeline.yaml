data: { use: arh-fourier }
transforms:
  - { use: "{{name}}", with: { knee: 2 } }
models: [naive, mean]
