// Legends. A key is a small drawing, so that it shows alike on paper, in forced colours and in a saved image.
'use strict';

function keyOf(width, ...shapes) {
  return svgElement('svg', {class: 'key', width, height: 12, 'aria-hidden': true}, ...shapes);
}

function lineKey(colour, dash = 'solid', width = 2.5) {
  const pattern = {solid: 'none', dashed: '7 3', dotted: '2 2'}[dash];
  return keyOf(22, svgElement('path', {d: 'M0 6H22', stroke: colour, 'stroke-width': width, 'stroke-dasharray': pattern}));
}

function areaKey(colour, opacity) {
  return keyOf(22, svgElement('rect', {width: 22, height: 12, fill: colour, opacity}));
}

/** The outlines of ECharts' symbols. */
const SYMBOLS = {circle: 'M1 6a5 5 0 1 0 10 0a5 5 0 1 0-10 0', diamond: 'M0 6L6 0L12 6L6 12Z', triangle: 'M0 11L6 0L12 11Z', rect: 'M1 1H11V11H1Z'};

function symbolKey(symbol, colour) {
  return keyOf(12, svgElement('path', {d: SYMBOLS[symbol], fill: colour}));
}

/** The entry for colours that stand for a range. */
function rampEntry(colours, low, high) {
  const steps = Array.from({length: 28}, (_, i) => svgElement('rect', {x: 4 * i, width: 4.5, height: 12, fill: echarts.color.lerp(i / 27, colours)}));
  return {text: `${low} to ${high}`, key: keyOf(112, ...steps)};
}

/** Shows entries {text, key}, of which one with `toggle` is a button. Buttons are kept, since one may have the focus. */
function showLegend(node, entries) {
  const kept = node.querySelectorAll('button');
  node.querySelectorAll('span').forEach(span => span.remove());
  entries.filter(entry => entry.toggle).forEach((entry, i) => {
    const button = kept[i] ?? node.appendChild(element('button', {type: 'button', title: 'Hide or show this line'}));
    Object.assign(button, {ariaPressed: String(!entry.hidden), onclick: entry.toggle}).replaceChildren(entry.key, entry.text);
  });
  node.append(...entries.filter(entry => !entry.toggle).map(entry => element('span', {}, entry.key, entry.text)));
}
