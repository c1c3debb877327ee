# Next year's sea surface temperatures off Peru, month by month. Run it with: curvecast run examples/elnino.yaml
#
# The data is the monthly mean in degrees Celsius for the region Niño 1+2, 1950 to 2010, from the ERSST v3b data set
# of NOAA's National Weather Service. It is in the public domain, and is the copy that statsmodels distributes.
version: 1
data:
  file: elnino.csv
  curve: row        # each row is one year's curve of 12 months
models:
  - auto            # the default model: it combines the installed ones by their recent errors
  - arh             # chooses its number of components on the years before each forecast
  - naive           # the year before
  - mean            # the mean of all the years before
backtest:
  test: 12          # 1999 to 2010, each forecast from the years before it
  metrics: [rmse, mae]
forecast:
  horizon: 1
