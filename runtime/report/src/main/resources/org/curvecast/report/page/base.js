// Elements and numbers. Text from the data reaches the document only as text nodes.
'use strict';

/** Each kind of chart: takes its numbers and its Figure, and returns what that Figure calls a view. */
const kinds = {};

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function svgElement(tag, attributes, ...children) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

const PACKED_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** Reads what ChartPrecision.pack wrote. A gap becomes null. */
function unpack(text, decimals) {
  const values = [];
  const scale = 10 ** decimals;
  let whole = 0;
  let code = 0;
  let weight = 1;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === '.') {
      values.push(null);
    } else if (text[i] === '(') {
      const end = text.indexOf(')', i);
      values.push(Number(text.slice(i + 1, end)) / scale);
      i = end;
    } else {
      const digit = PACKED_DIGITS.indexOf(text[i]);
      code += digit % 32 * weight;
      weight *= 32;
      if (digit < 32) {
        whole += code % 2 === 0 ? code / 2 : (1 - code) / 2;
        values.push(whole / scale);
        code = 0;
        weight = 1;
      }
    }
  }
  return values;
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
    if (value === null || value === undefined) return;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }));
  return low <= high ? [low, high] : [0, 0];
}
