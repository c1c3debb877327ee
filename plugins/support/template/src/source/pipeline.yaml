data: { use: "{{name}}", with: { curves: 200 } }
models: [naive, mean, arh]
