// What all charts share. Text from the data reaches the document only as text nodes.
'use strict';

/** Each kind of chart: takes its numbers and its figure, and returns a function from a width to ECharts options. */
const kinds = {};

// Okabe and Ito's colours, which colour-blind readers can tell apart. Dashes tell lines apart on grey paper too.
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#333333'];
const DASHES = ['solid', 'solid', 'dashed', 'dashed', 'dotted', 'dotted'];
const VIRIDIS = ['#440154', '#414487', '#2a788e', '#22a884', '#7ad151', '#e5d92b'];
const INK = '#1c2530';
const SOFT = '#566270';

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Reads whole multiples of the last decimal. A gap becomes null. */
function unpack(text, decimals) {
  return text.split(',').map(whole => whole === '' ? null : Number(whole) / 10 ** decimals);
}

function shown(value, decimals) {
  if (value === null || value === undefined) return '';
  if (decimals <= 9) return value.toFixed(decimals);
  const digits = String(Math.abs(Math.round(value * 10 ** decimals))).length;
  return value.toExponential(Math.min(15, digits - 1));
}

function tick(value) {
  const size = Math.abs(value);
  const exact = Number(value.toPrecision(12));
  return size !== 0 && (size < 1e-4 || size >= 1e10) ? exact.toExponential() : exact.toLocaleString('en', {maximumFractionDigits: 12});
}

function extent(rows) {
  let low = Infinity;
  let high = -Infinity;
  rows.forEach(row => row.forEach(value => {
    if (value === null) return;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }));
  return low <= high ? [low, high] : [0, 0];
}

function lineKey(colour, dash = 'solid') {
  const key = element('span', {className: 'key'});
  key.style.borderTop = `2.5px ${dash} ${colour}`;
  return key;
}

function areaKey(background, width = '1.4rem') {
  const key = element('span', {className: 'key'});
  Object.assign(key.style, {background, width, height: '.7rem'});
  return key;
}

/** A legend for colours that stand for a range. */
function ramp(figure, colours, low, high) {
  figure.querySelector('.legend').append(
      element('span', {}, low + ' ', areaKey(`linear-gradient(to right, ${colours})`, '7rem'), high));
}

/** A tooltip. The function gives its heading and then its lines, each a list of nodes and text. */
function tooltip(trigger, lines) {
  return {
    trigger, confine: true, transitionDuration: 0, textStyle: {fontSize: 12, color: INK},
    formatter(pointed) {
      const [heading, ...rest] = lines(Array.isArray(pointed) ? pointed[0] : pointed);
      return element('div', {}, element('strong', {}, heading), ...rest.map(line => element('div', {}, ...line)));
    }
  };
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
    axisLine: {onZero: false, lineStyle: {color: '#aab2bc'}},
    axisTick: {alignWithLabel: true, interval},
    axisLabel: {color: SOFT, margin: 11, interval, formatter: clipped, showMinLabel: typeof interval === 'number' || interval(0)}, ...more
  };
}

function labelAxis(labels, width, more) {
  return categoryAxis(labels, (width - 70) / labelWidth(labels), more);
}

function valueAxis(more) {
  return {
    type: 'value', scale: true, axisLine: {show: false}, axisTick: {show: false},
    splitLine: {lineStyle: {color: '#e9ecef'}}, axisLabel: {color: SOFT, formatter: tick, hideOverlap: true}, ...more
  };
}

/** The options around the series: the vertical axis is named above it, where a long name fits. */
function frame(spec, xAxis, yAxis, more) {
  const text = {color: SOFT, fontSize: 12, fontWeight: 'normal'};
  return {
    animation: false, textStyle: {fontFamily: 'system-ui, sans-serif'},
    title: {text: spec.yLabel, left: 0, top: 4, padding: 0, textStyle: text},
    grid: {left: 14, right: 26, top: spec.yLabel ? 30 : 12, bottom: spec.xLabel ? 26 : 6, containLabel: true},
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
