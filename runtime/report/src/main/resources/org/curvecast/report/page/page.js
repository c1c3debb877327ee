// Starts the page, and draws again whenever the size or the colours change: on a phone that is turned, and on paper.
'use strict';

let figures = [];

function drawWithin(root) {
  root.querySelectorAll('.scroll').forEach(box => box.after(tableTools(() =>
    ({table: readTable(box.querySelector('table')), series: seriesOf(box), model: box.closest('section').dataset.model, title: box.ariaLabel}))));
  const added = [...root.querySelectorAll('figure')].map(node => new Figure(node));
  figures.push(...added);
  // Each figure's kind has a say in the widths of its neighbours, so none is drawn before all are known.
  added.forEach(figure => {
    figure.chart.resize();
    figure.draw();
  });
}

function dropWithin(root) {
  figures.filter(figure => root.contains(figure.node)).forEach(figure => figure.chart.dispose());
  figures = figures.filter(figure => !root.contains(figure.node));
}

/** Returns the section that the address names: in the page, or else in the open detail. */
function addressedSection() {
  const name = address.get('at');
  return [...document.querySelectorAll('section')].find(section => section.dataset.part === name);
}

function recolour() {
  const before = [theme.ink, theme.paper, theme.forced].join();
  theme.read();
  if ([theme.ink, theme.paper, theme.forced].join() !== before) figures.forEach(figure => figure.draw());
}

function fitAll() {
  recolour();
  figures.forEach(figure => figure.fit());
}

theme.read();
address.read();
drawWithin(document.querySelector('main'));
document.querySelectorAll('.details').forEach(place => offerDetails(place, drawWithin, dropWithin));
addressedSection()?.scrollIntoView();

// A plain link would replace the whole address, and with it what the reader has picked.
document.querySelectorAll('nav a').forEach(link => link.onclick = event => {
  event.preventDefault();
  address.set({at: link.hash.slice(1)}, true);
  addressedSection().firstElementChild.focus({preventScroll: true});
  addressedSection().scrollIntoView();
});
addEventListener('hashchange', address.read);
new ResizeObserver(() => requestAnimationFrame(fitAll)).observe(document.body);
['print', '(prefers-color-scheme: dark)', '(forced-colors: active)'].forEach(query => matchMedia(query).addEventListener('change', fitAll));
addEventListener('beforeprint', () => document.querySelectorAll('details.code, .warnings details').forEach(folded => folded.open = true));
