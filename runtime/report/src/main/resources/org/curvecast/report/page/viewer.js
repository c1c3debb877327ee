// Forecasts with their bands beside what was observed, with pickers for the model and the origin.
'use strict';

/** Lays curves end to end, as one record per point. Its columns are the forecast, then each band's two edges. */
function joinCurves(spec, curves, model) {
  return curves.flatMap((curve, place) => {
    const columns = (curve.models?.[model] ?? []).map(column => unpack(column, spec.decimals));
    const actuals = unpack(curve.actual, spec.decimals);
    // In a curve that has begun, the forecast takes over from the last observed point.
    const start = curve.begun ? actuals.map(actual => actual !== null).lastIndexOf(true) : 0;
    return actuals.map((actual, j) => ({
      place, j, label: curve.label, heading: spec.headings[j], actual, ahead: j >= start, columns: columns.map(column => column[j])
    }));
  });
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
    color: SOFT, margin: 10, lineHeight: 16, interval: marked, showMinLabel: true,
    formatter(i) {
      const {j, heading, label} = points[i];
      return j > 0 ? clipped(heading) : (room > 1 ? clipped(heading) + '\n' : '') + clipped(label);
    }
  };
  axis.splitLine = {show: count > 1, interval: i => points[i].j === 0 && points[i].place % skip === 0, lineStyle: {color: '#e9ecef'}};
  return axis;
}

function bandSeries(lower, upper, colour) {
  const drawn = lower.flatMap((value, i) => value === null || upper[i] === null ? [] : [i]);
  if (drawn.length === 0) return [];
  const outline = api => [...drawn.map(i => api.coord([i, lower[i]])), ...drawn.map(i => api.coord([i, upper[i]])).reverse()];
  return [{
    type: 'custom', silent: true, z: 1, encode: {x: 0, y: [1, 2]}, tooltip: {show: false}, data: [[drawn[0], ...extent([lower, upper])]],
    renderItem: (_, api) => ({type: 'polygon', shape: {points: outline(api)}, style: {fill: colour, opacity: 0.17}})
  }];
}

function numberTable(spec, points) {
  const header = ['curve', 'point', 'actual', 'forecast', ...spec.levels.flatMap(level => ['lower' + level, 'upper' + level])];
  const rows = points.filter(point => point.columns.length > 0).map(point =>
    [point.label, point.heading, ...[point.actual, ...point.columns].map(value => shown(value, spec.decimals))]);
  const kept = header.map((_, k) => k).filter(k => rows.some(row => row[k]));
  const tr = (tag, cells) => element('tr', {}, ...kept.map(k => element(tag, {className: k > 1 ? 'number' : ''}, cells[k] ?? '')));
  const body = element('tbody');
  rows.forEach(row => body.append(tr('td', row)));
  return element('table', {}, element('thead', {}, tr('th', header)), body);
}

function originPicker(origins, changed) {
  const slider = element('input', {type: 'range', min: 0, max: origins.length - 1, ariaLabel: 'Origin'});
  const label = element('output');
  const button = (text, name, by) => element('button', {ariaLabel: name, onclick: () => move(Number(slider.value) + by)}, text);
  const earlier = button('‹', 'Earlier', -1);
  const later = button('›', 'Later', 1);
  function show(origin) {
    slider.value = origin;
    slider.ariaValueText = label.textContent = origins[origin].label;
    earlier.disabled = origin === 0;
    later.disabled = origin === origins.length - 1;
  }
  function move(origin) {
    show(origin);
    changed(origin);
  }
  slider.oninput = () => move(Number(slider.value));
  show(0);
  return element('div', {className: 'origin'}, earlier, slider, later, label);
}

kinds.viewer = (spec, figure, redraw) => {
  let model = spec.first ?? 0;
  let origin = 0;
  const scroll = element('div', {className: 'scroll'});
  const numbers = element('details', {}, element('summary', {}, 'The numbers'), scroll);
  const tabulate = () => numbers.open && scroll.replaceChildren(numberTable(spec, joinCurves(spec, spec.origins[origin].curves, model)));
  const changed = () => {
    redraw();
    tabulate();
  };
  numbers.ontoggle = tabulate;
  const select = element('select', {}, ...spec.names.map((name, i) => element('option', {value: i}, name)));
  select.selectedIndex = model;
  select.onchange = () => {
    model = select.selectedIndex;
    changed();
  };
  const controls = element('div', {className: 'controls'}, element('label', {}, 'Model ', select));
  if (spec.origins.length > 1) {
    controls.append(originPicker(spec.origins, picked => {
      origin = picked;
      changed();
    }));
  }
  figure.prepend(controls);
  figure.append(numbers);

  return width => {
    const all = spec.origins[origin].curves;
    const past = all.filter(curve => !curve.models).length;
    // A narrow screen gives its room to the forecast.
    const points = joinCurves(spec, width < 500 ? all.slice(Math.max(0, past - 1)) : all, model);
    const column = k => points.map(point => point.ahead ? point.columns[k] ?? null : null);
    // The last colour is too near that of the observed line.
    const colour = COLOURS[model % COLOURS.length % (COLOURS.length - 1)];
    const levels = spec.levels.filter((_, b) => points.some(point => point.columns.length > 1 + 2 * b));
    const shade = level => echarts.color.modifyAlpha(colour, 1 - 0.83 ** levels.filter(other => Number(other) >= Number(level)).length);
    figure.querySelector('.legend').replaceChildren(
        element('span', {}, lineKey(INK), 'observed'), element('span', {}, lineKey(colour), 'forecast'),
        ...levels.map(level => element('span', {}, areaKey(shade(level)), `${level}% band`)));
    const text = value => shown(value, spec.decimals);
    const options = frame(spec, timeAxis(spec, points, width), valueAxis(), {
      tooltip: tooltip('axis', ({axisValue}) => {
        const {label, heading, actual, columns} = points[axisValue];
        return [`${label}, ${heading}`, ...(actual === null ? [] : [[`observed: ${text(actual)}`]]),
          ...(columns.length === 0 ? [] : [[`forecast: ${text(columns[0])}`],
            ...levels.map((level, b) => [`${level}% band: ${text(columns[1 + 2 * b])} to ${text(columns[2 + 2 * b])}`])])];
      }),
      series: [
        {...line(column(0), colour, {width: 2.5}), id: 'forecast'},
        {...line(points.map(point => point.actual), INK, {width: 1.5}), id: 'observed'},
        ...levels.flatMap((_, b) => bandSeries(column(1 + 2 * b), column(2 + 2 * b), colour))
      ]
    });
    options.grid.left = 18;
    return options;
  };
};
