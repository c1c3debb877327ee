// The axes, lines and tooltips that charts are built from.
'use strict';

/** A tooltip. The function gives its heading and then its lines, each a list of nodes and text. */
function tooltip(trigger, lines) {
  return {
    trigger, confine: true, transitionDuration: 0, backgroundColor: theme.paper, borderColor: theme.faint,
    textStyle: {fontSize: 12, color: theme.ink},
    formatter(pointed) {
      const [heading, ...rest] = lines(Array.isArray(pointed) ? pointed[0] : pointed);
      return element('div', {}, element('strong', {}, heading), ...rest.map(line => element('div', {}, ...line)));
    }
  };
}

/** Widens a range to round numbers, as the limits of an axis. */
function roundLimits([low, high]) {
  const span = high - low || Math.abs(high) || 1;
  const power = 10 ** Math.floor(Math.log10(span / 9));
  const interval = power * [1, 2, 5, 10].find(factor => span / (factor * power) <= 9);
  const min = interval * Math.floor(low / interval);
  return {min, max: Math.max(min + interval, interval * Math.ceil(high / interval)), interval};
}

/** How many labels to step over so that they fit; by a divisor if there is one, so that ticks fall on round times. */
function stride(count, room) {
  const least = Math.max(1, Math.ceil(count / Math.max(1, room)));
  const span = count % 10 === 1 && count > 31 ? count - 1 : count; // 101 points from 0 to 1 have 100 gaps.
  for (let step = least; step <= 2 * least && step < count; step++) {
    const odd = count > 24 && count % 2 === 0 && step % 2 === 1 && step > 1;
    if (span % step === 0 && !odd) return step;
  }
  return least;
}

function labelWidth(labels) {
  return 14 + 6.8 * labels.reduce((most, label) => Math.max(most, Math.min(18, label.length)), 1);
}

function clipped(label) {
  return label.length > 18 ? label.slice(0, 17) + '…' : label;
}

/** Where days run over months, chooses the first label of each month, quarter or year. */
function monthStarts(labels, room) {
  if (labels.length < 120 || !labels.every(label => /^\d{4}-\d\d-\d\d$/.test(label))) return undefined;
  const months = labels.map(label => 12 * label.slice(0, 4) + Number(label.slice(5, 7)) - 1);
  const span = months.at(-1) - months[0] + 1;
  const every = [1, 2, 3, 4, 6, 12, 24, 60].find(step => span / step <= room);
  if (span < 4 || every === undefined) return undefined;
  return i => months[i] % every === 0 && (i === 0 ? labels[0].endsWith('-01') : months[i] !== months[i - 1]);
}

function categoryAxis(labels, room, more) {
  const interval = monthStarts(labels, room) ?? stride(labels.length, room) - 1;
  return {
    type: 'category', data: labels, boundaryGap: labels.length === 1,
    axisLine: {onZero: false, lineStyle: {color: theme.faint}},
    axisTick: {alignWithLabel: true, interval},
    axisLabel: {color: theme.soft, margin: 11, interval, formatter: clipped, showMinLabel: typeof interval === 'number' || interval(0)}, ...more
  };
}

function labelAxis(labels, width, more) {
  return categoryAxis(labels, (width - 70) / labelWidth(labels), more);
}

function valueAxis(more) {
  return {
    type: 'value', scale: true, axisLine: {show: false}, axisTick: {show: false},
    splitLine: {lineStyle: {color: theme.grid}}, axisLabel: {color: theme.soft, formatter: tick, hideOverlap: true}, ...more
  };
}

/** The options around the series: the vertical axis is named above it, where a long name and a remark fit. */
function frame(spec, xAxis, yAxis, more, remark = '') {
  const name = [spec.yLabel, remark].filter(Boolean).join(' · ');
  const text = {color: theme.soft, fontSize: 12, fontWeight: 'normal'};
  return {
    animation: false, textStyle: {fontFamily: 'system-ui, sans-serif'},
    title: {text: name, left: 0, top: 4, padding: 0, textStyle: text},
    grid: {left: 14, right: 26, top: name ? 30 : 12, bottom: spec.xLabel ? 26 : 6, containLabel: true},
    xAxis: {name: spec.xLabel, nameLocation: 'middle', nameGap: 31, nameTextStyle: text, ...xAxis}, yAxis, ...more
  };
}

/** A line, with a dot for each point that has no neighbour to be joined to. */
function line(values, colour, style, x = values.map((_, i) => i)) {
  const absent = i => values[i] === null || values[i] === undefined;
  const alone = i => !absent(i) && absent(i - 1) && absent(i + 1);
  return {
    zlevel: 0, // Without it, ECharts 5.3.1 warns when a point is hovered.
    type: 'line', showSymbol: values.some((_, i) => alone(i)), showAllSymbol: true, symbol: 'circle',
    symbolSize: (_, point) => alone(point.dataIndex) ? 6 : 0, emphasis: {disabled: true},
    data: values.map((value, i) => [x[i], value]), itemStyle: {color: colour}, lineStyle: {width: 2, ...style}
  };
}

/** Dashed lines across a chart, each given as {xAxis: value} or {yAxis: value}. */
function marks(data, colour, label) {
  return {silent: true, symbol: 'none', precision: 6, data, lineStyle: {color: colour, type: 'dashed', width: 1.2}, label: label ?? {show: false}};
}
