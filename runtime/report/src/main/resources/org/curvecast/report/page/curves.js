// Draws forecasts with their bands beside what was observed. The forecast and the backtest both build on it.
'use strict';

/** Lays curves end to end, as one record per point. A model's columns are its forecast, then each band's two edges. */
function joinCurves(spec, curves) {
  return curves.flatMap((curve, place) => {
    const models = spec.names.map((_, m) => (curve.models?.[m] ?? []).map(column => unpack(column, spec.decimals)));
    const actuals = unpack(curve.actual, spec.decimals);
    // In a curve that has begun, the forecast takes over from the last observed point.
    const start = curve.begun ? actuals.map(actual => actual !== null).lastIndexOf(true) : 0;
    return actuals.map((actual, j) => ({
      place, j, label: curve.label, heading: (curve.headings ?? spec.headings)[j], actual, ahead: j >= start,
      models: models.map(columns => columns.map(column => column[j]))
    }));
  });
}

/** Returns the lowest and highest of what some models draw: the forecast of each, and the bands of the first. */
function drawnExtent(points, models) {
  return extent(points.map(point => [point.actual, ...point.models[models[0]], ...models.map(m => point.models[m][0])]));
}

/** Names each curve at its start, and points within curves as far as there is room. */
function timeAxis(spec, points, width) {
  const count = points.at(-1).place + 1;
  const each = (width - 70) / count;
  const room = Math.floor(each / labelWidth(spec.headings));
  const step = stride(spec.headings.length, room);
  const skip = Math.ceil(labelWidth(points.map(point => point.label)) / each);
  const clearOfNext = i => (points[i + Math.floor(step * 0.7)] ?? points[i]).place === points[i].place;
  const marked = i => points[i].j === 0 ? points[i].place % skip === 0
    : room > 1 && skip === 1 && points[i].j % step === 0 && clearOfNext(i);
  const axis = categoryAxis(points.map((_, i) => String(i)), 1);
  axis.axisTick.interval = marked;
  axis.axisLabel = {
    color: theme.soft, margin: 10, lineHeight: 16, interval: marked, showMinLabel: true,
    formatter(i) {
      const {j, heading, label} = points[i];
      return j > 0 ? clipped(heading) : (room > 1 ? clipped(heading) + '\n' : '') + clipped(label);
    }
  };
  axis.splitLine = {show: count > 1, interval: i => points[i].j === 0 && points[i].place % skip === 0, lineStyle: {color: theme.grid}};
  return axis;
}

function bandSeries(lower, upper, colour) {
  const drawn = lower.flatMap((value, i) => value === null || upper[i] === null ? [] : [i]);
  if (drawn.length === 0) return [];
  const outline = api => [...drawn.map(i => api.coord([i, lower[i]])), ...drawn.map(i => api.coord([i, upper[i]])).reverse()];
  return [{
    type: 'custom', silent: true, z: 1, encode: {x: 0, y: [1, 2]}, tooltip: {show: false}, data: [[drawn[0], ...extent([lower, upper])]],
    renderItem: (_, api) => ({type: 'polygon', shape: {points: outline(api)}, style: {fill: colour, opacity: theme.shade}})
  }];
}

/** Returns the levels at which a model has bands. */
function levelsOf(spec, points, model) {
  return spec.levels.filter((_, b) => points.some(point => point.models[model].length > 1 + 2 * b));
}

function bandKeys(spec, points, model) {
  const levels = levelsOf(spec, points, model);
  const opacity = level => 1 - (1 - theme.shade) ** levels.filter(other => Number(other) >= Number(level)).length;
  return levels.map(level => ({text: `${level}% band`, key: areaKey(theme.colour(model), opacity(level))}));
}

/** Returns the options that draw some models. The first is bold, and has its bands. */
function curveOptions(spec, points, [model, ...others], width, limits, remark) {
  const column = (m, k) => points.map(point => point.ahead ? point.models[m][k] ?? null : null);
  const levels = levelsOf(spec, points, model);
  const text = value => shown(value, spec.decimals);
  const options = frame(spec, timeAxis(spec, points, width), valueAxis(limits), {
    tooltip: tooltip('axis', ({axisValue}) => {
      const {label, heading, actual, models} = points[axisValue];
      const own = models[model];
      return [`${label}, ${heading}`, ...(actual === null ? [] : [[`observed: ${text(actual)}`]]),
        ...(own.length === 0 ? [] : [[`${spec.names[model]}: ${text(own[0])}`],
          ...levels.map((level, b) => [`${level}% band: ${text(own[1 + 2 * b])} to ${text(own[2 + 2 * b])}`]),
          ...others.map(m => [`${spec.names[m]}: ${text(models[m][0])}`])])];
    }),
    series: [
      {...line(column(model, 0), theme.colour(model), {width: 3}), id: 'forecast', z: 4},
      {...line(points.map(point => point.actual), theme.ink, {width: 2}), id: 'observed', z: 5},
      ...others.map(m => ({...line(column(m, 0), theme.colour(m), {width: 1.3, type: theme.dash(m)}), id: `other ${m}`})),
      ...levels.flatMap((_, b) => bandSeries(column(model, 1 + 2 * b), column(model, 2 + 2 * b), theme.colour(model)))
    ]
  }, remark);
  options.grid.left = 18;
  return options;
}

/** Returns the numbers of some models, in the columns of forecast.csv that have any. */
function curveTable(spec, points, models) {
  const header = ['model', 'curve', 'point', 'actual', 'forecast', ...spec.levels.flatMap(level => ['lower' + level, 'upper' + level])];
  const rows = models.flatMap(m => points.map(point =>
    [spec.names[m], point.label, point.heading, ...[point.actual, ...point.models[m]].map(value => shown(value, spec.decimals))]));
  const kept = header.map((_, k) => k).filter(k => rows.some(row => row[k]));
  return {header: kept.map(k => header[k]), rows: rows.map(row => kept.map(k => row[k] ?? '')), numeric: k => kept[k] > 2};
}

function modelPicker(spec, picked) {
  const select = element('select', {onchange: () => picked(select.selectedIndex)}, ...spec.names.map((name, i) => element('option', {value: i}, name)));
  return {select, node: element('label', {}, 'Model ', select)};
}
