// Shows tables, and copies or saves them as CSV. A table is {header, rows, numeric(column)}, and its cells are text.
'use strict';

/** Returns a table's element. With `opens`, the first cell of each row is a button that calls it with the row. */
function tableElement({header, rows, numeric, opens}) {
  const cell = (tag, content, k) => element(tag, {className: numeric(k) ? 'number' : '', ...(tag === 'th' && {scope: 'col'})}, content);
  const opener = (text, i) => element('button', {type: 'button', className: 'link', onclick: () => opens(i)}, text);
  const body = element('tbody');
  rows.forEach((row, i) => body.append(element('tr', {}, ...row.map((text, k) => cell('td', opens && k === 0 ? opener(text, i) : text, k)))));
  return element('table', {}, element('thead', {}, element('tr', {}, ...header.map((name, k) => cell('th', name, k)))), body);
}

function readTable(node) {
  const [head, ...rows] = [...node.rows].map(row => [...row.cells]);
  const texts = cells => cells.map(cell => cell.textContent);
  return {header: texts(head), rows: rows.map(texts), numeric: k => head[k].classList.contains('number')};
}

/** Where a table has a column for each model, its file has a row for each, as the run's own files do. */
function stacked({header, rows, stack}) {
  return {
    header: [stack.name, header[0], stack.value], numeric: k => k === 2,
    rows: header.slice(1).flatMap((name, k) => rows.map(row => [name, row[0], row[k + 1]]))
  };
}

/** Puts an apostrophe before text that a spreadsheet would run, and quotes as RFC 4180 says. */
function csvCell(text, numeric) {
  if (numeric && (text === '-' || /^-?[\d.]+(e[+-]?\d+)?%?$/i.test(text))) return text === '-' ? '' : text;
  const safe = /^'*[=+\-@\t\r]/.test(text) ? "'" + text : text;
  return /[",;\t\n\r]|^#/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Returns a table as CSV that starts with the series and the model that it is of, unless it has such columns. */
function csvOf(given, owner) {
  const table = given.stack ? stacked(given) : given;
  const added = ['series', 'model'].filter(name => owner[name] && !table.header.includes(name));
  const lines = [
    [...added, ...table.header].map(name => csvCell(name, false)),
    ...table.rows.map(row => [...added.map(name => csvCell(owner[name], false)), ...row.map((text, k) => csvCell(text, table.numeric(k)))])
  ];
  return lines.map(cells => cells.join(',') + '\n').join('');
}

function seriesOf(node) {
  return node.closest('[data-series]').dataset.series;
}

/** Lets the browser save a file, under a name made of some words. */
function saveFile(blob, words, extension) {
  const name = words.filter(Boolean).join(' ').replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 80).replace(/^-|-$/g, '').toLowerCase();
  const href = URL.createObjectURL(blob);
  element('a', {href, download: `${name || 'curvecast'}.${extension}`}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Copies text. Where the clipboard is closed to scripts, the older command serves, and leaves the focus alone. */
async function copyText(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const fill = event => {
      event.clipboardData.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill);
    const copied = document.execCommand('copy');
    document.removeEventListener('copy', fill);
    return copied;
  }
}

/** Returns the buttons of a table. The function gives {table, series, model, title} as they are when one is pressed. */
function tableTools(current) {
  const status = element('span', {role: 'status'});
  const copy = async () => {
    const {table, ...owner} = current();
    status.textContent = await copyText(csvOf(table, owner)) ? 'Copied' : 'The browser forbids copying. Save it instead.';
    setTimeout(() => status.textContent = '', 4000);
  };
  const save = () => {
    const {table, ...owner} = current();
    saveFile(new Blob([csvOf(table, owner)], {type: 'text/csv'}), [owner.series, owner.model, owner.title], 'csv');
  };
  return element('div', {className: 'tools'},
      element('button', {type: 'button', className: 'copy', onclick: copy}, 'Copy CSV'),
      element('button', {type: 'button', className: 'save', onclick: save}, 'Save CSV'), status);
}

/** Returns a box that scrolls, which the keyboard can reach. */
function scrollBox(title) {
  return element('div', {className: 'scroll', tabIndex: 0, role: 'region', ariaLabel: title});
}
