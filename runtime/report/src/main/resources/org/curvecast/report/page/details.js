// Opens the detail of one series within an overview. The others wait in templates, which cost nothing to draw.
'use strict';

/** Takes the place of the details, and the functions that draw and that drop what is within an element. */
function offerDetails(place, draw, drop) {
  const templates = new Map([...place.querySelectorAll('template')].map(template => [template.content.firstElementChild.dataset.series, template]));
  const names = [...templates.keys()];
  const fresh = series => ({series, at: 'detail', curve: null});
  const select = element('select', {onchange: () => address.set(fresh(names[select.selectedIndex - 1] ?? null))},
      element('option', {}, 'Pick a series'), ...names.map(name => element('option', {}, name)));
  const shown = element('div');
  place.append(element('div', {className: 'controls'}, element('label', {}, 'Series ', select)), shown);

  function open(series) {
    address.set(fresh(series), true);
    select.focus({preventScroll: true});
    place.scrollIntoView();
  }
  const named = [...document.querySelectorAll('table')]
      .filter(table => table.rows[0].cells[0].textContent === 'series')
      .flatMap(table => [...table.querySelectorAll('td:first-child')]);
  [...named, ...document.querySelectorAll('#charts h4, #forecast h4')].filter(node => templates.has(node.textContent)).forEach(node => {
    const series = node.textContent;
    node.replaceChildren(element('button', {type: 'button', className: 'link', title: 'Open its detail', onclick: () => open(series)}, series));
  });

  let current = null;
  function show() {
    const series = templates.has(address.get('series')) ? address.get('series') : null;
    if (series === current) return;
    current = series;
    if (shown.contains(document.activeElement)) select.focus({preventScroll: true});
    select.selectedIndex = names.indexOf(series) + 1;
    drop(shown);
    shown.replaceChildren(...(series === null ? [] : [templates.get(series).content.cloneNode(true)]));
    draw(shown);
  }
  address.follow(place, show);
  show();
}
