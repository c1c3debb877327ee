# How the models of this name were made, by release 0.2.0, from made-up data. Every later build must open them, so never
# make them again: add new ones. Each NAME.forecast.csv is what 'curvecast predict' of that release printed.
data: { file: fine.csv }
models: [ridge]
forecast: { levels: [] }
