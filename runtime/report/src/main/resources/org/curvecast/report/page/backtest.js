// The backtest: a viewer of one origin, and the errors that lead to it. They meet in the page's address.
'use strict';

function pickedModel(spec) {
  return Math.max(0, spec.names.indexOf(address.get('model')));
}

/** Returns the place of the origin in the address, or of the nearest one if the page lacks it. */
function pickedOrigin(spec) {
  const label = address.get('curve');
  const wanted = spec.tested.indexOf(label);
  const distances = spec.origins.map(origin => wanted < 0 ? Number(origin.label !== label) : Math.abs(origin.index - wanted));
  return label === null ? spec.origins.length - 1 : distances.lastIndexOf(distances.reduce((least, each) => Math.min(least, each)));
}

function originPicker(origins) {
  const move = origin => origins[origin] && address.set({curve: origins[origin].label, at: 'backtest'});
  const slider = element('input', {type: 'range', min: 0, max: origins.length - 1, ariaLabel: 'Test curve', oninput: () => move(Number(slider.value))});
  const label = element('output');
  const button = (text, name, by) => element('button', {type: 'button', ariaLabel: name, onclick: () => move(Number(slider.value) + by)}, text);
  const earlier = button('‹', 'Earlier', -1);
  const later = button('›', 'Later', 1);
  return {
    node: element('div', {className: 'origin'}, earlier, slider, later, label),
    show(origin, text) {
      slider.value = origin;
      slider.ariaValueText = label.textContent = text;
      // A button that was really disabled would drop the focus.
      earlier.ariaDisabled = String(origin === 0);
      later.ariaDisabled = String(origin === origins.length - 1);
    }
  };
}

/** Returns the range of all that any origin draws. A wild forecast or band may stretch it by a quarter at either end. */
function backtestExtent(spec) {
  const curves = spec.origins.flatMap(origin => origin.curves);
  const ends = text => extent([unpack(text, spec.decimals)]);
  const over = texts => extent(texts.filter(text => /[^.]/.test(text)).map(ends));
  const [low, high] = over(curves.map(curve => curve.actual));
  const [lowest, highest] = over(curves.flatMap(curve => curve.models.flat()));
  return [Math.min(low, Math.max(lowest, low - (high - low) / 4)), Math.max(high, Math.min(highest, high + (high - low) / 4))];
}

kinds.backtest = (spec, figure) => {
  const fixed = roundLimits(backtestExtent(spec));
  const models = modelPicker(spec, picked => address.set({model: spec.names[picked], at: 'backtest'}));
  const origins = originPicker(spec.origins);
  const zoom = element('input', {type: 'checkbox', onchange: () => address.set({zoom: zoom.checked ? 1 : null, at: 'backtest'})});
  figure.node.prepend(element('div', {className: 'controls'}, models.node, origins.node, element('label', {className: 'zoom'}, zoom, ' Fit the axis')));

  let origin, points, drawn;
  function read() {
    const model = models.select.selectedIndex = pickedModel(spec);
    origin = pickedOrigin(spec);
    points = joinCurves(spec, spec.origins[origin].curves);
    drawn = [model, ...spec.names.flatMap((name, m) => m === model || address.all('hide').includes(name) ? [] : [m])];
    zoom.checked = address.get('zoom') !== null;
    const {label} = spec.origins[origin];
    origins.show(origin, spec.tested.includes(address.get('curve')) && address.get('curve') !== label ? `${label}, the nearest in the page` : label);
  }
  read();
  address.follow(figure.node, () => {
    read();
    figure.update();
  });
  const toggle = name => {
    const hidden = address.all('hide');
    address.set({hide: hidden.includes(name) ? hidden.filter(other => other !== name) : [...hidden, name], at: 'backtest'});
  };
  return {
    options(width) {
      const own = drawnExtent(points, drawn);
      const beyond = own[0] < fixed.min || own[1] > fixed.max;
      const remark = zoom.checked ? 'axis rescaled to this curve' : beyond ? 'some values lie beyond the axis' : '';
      const options = curveOptions(spec, points, drawn, width, zoom.checked ? roundLimits(own) : fixed, remark);
      options.series.forEach(series => series.clip = true);
      return options;
    },
    legend: () => [
      ...spec.names.map((text, m) => ({
        text, hidden: !drawn.includes(m), toggle: () => m !== drawn[0] && toggle(text),
        key: m === drawn[0] ? lineKey(theme.colour(m), 'solid', 4) : lineKey(theme.colour(m), theme.dash(m), 1.5)
      })),
      {text: 'observed', key: lineKey(theme.ink)}, ...bandKeys(spec, points, drawn[0])
    ],
    table: () => curveTable(spec, points, drawn),
    model: () => spec.names[drawn[0]],
    subject: () => spec.origins[origin].label
  };
};

/** Lists the worst curves of the picked model, with every model's error on them. */
function worstCurves(spec, figure, open) {
  const errors = rowsOf(spec);
  const heading = element('h4');
  const box = scrollBox('The worst curves');
  let model;
  const table = () => {
    const own = errors[model];
    const worst = spec.x.map((_, t) => t).filter(t => own[t] !== null).sort((s, t) => own[t] - own[s]).slice(0, spec.worst);
    return {
      ...columnTable(spec, 'curve', worst.map(t => spec.x[t]), spec.names, errors.map(row => worst.map(t => row[t]))),
      stack: {name: 'model', value: spec.yLabel}, opens: i => open(worst[i])
    };
  };
  const show = () => {
    if (model === pickedModel(spec)) return;
    model = pickedModel(spec);
    heading.textContent = `The worst curves of ${spec.names[model]}, with each model's rmse`;
    if (box.contains(document.activeElement)) box.focus();
    box.replaceChildren(tableElement(table()));
  };
  show();
  address.follow(figure.node, show);
  return element('div', {className: 'worst'}, heading, box, tableTools(() => ({table: table(), series: figure.series, title: 'worst curves'})));
}

kinds.errors = (spec, figure) => {
  const lines = kinds.lines(spec, figure);
  const viewer = figure.node.closest('section').querySelector('figure');
  const open = t => {
    address.set({curve: spec.x[t], at: 'backtest'}, true);
    viewer.querySelector('.origin input').focus({preventScroll: true});
    viewer.scrollIntoView({block: 'nearest'});
  };
  figure.node.parentNode.after(worstCurves(spec, figure, open));
  return {
    ...lines,
    table: () => ({...lines.table(), opens: open}),
    attach: chart => chart.getZr().on('click', ({offsetX, offsetY}) => {
      const [t] = chart.convertFromPixel('grid', [offsetX, offsetY]);
      if (spec.x[Math.round(t)] !== undefined) open(Math.round(t));
    })
  };
};
