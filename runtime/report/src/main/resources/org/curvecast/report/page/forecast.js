// The forecast after the recent curves, with its peak and its total marked.
'use strict';

/** Returns the series that mark a headline: the peak with the ranges of its height and time, and the total. */
function headlineSeries({curve, peak, time, peakText, totalText}, points, limits, width) {
  const start = points.findLastIndex(point => point.label === curve && point.j === 0);
  const end = points.findLastIndex(point => point.label === curve);
  const [at, earliest, latest] = time.map(j => start + j);
  const [height, lowest, highest] = peak;
  const font = {color: theme.ink, fontSize: 12, fontWeight: 600, textBorderColor: theme.paper, textBorderWidth: 3};
  // A label grows away from the chart's edge, and where there is room from the observed curves before its own.
  const align = (x, text) => {
    const half = 3.8 * Math.max(...text.split('\n').map(part => part.length));
    const pixels = count => count / Math.max(1, points.length - 1) * (width - 90);
    const room = width - 70 - pixels(x);
    const early = pixels(x) < half || (text === peakText && pixels(x - start) < half && room > 2 * half);
    return room < half ? 'right' : early ? 'left' : 'center';
  };
  const label = (id, x, y, text) => ({
    id, type: 'scatter', silent: true, z: 7, symbolSize: 1, itemStyle: {color: 'transparent', opacity: 1}, data: [[x, y]],
    label: {show: true, position: 'top', distance: 6, align: align(x, text), lineHeight: 15, formatter: () => text, ...font}
  });
  const span = (from, to) => [{coord: from}, {coord: to}];
  const cross = peak.length > 1 ? [span([at, lowest], [at, highest]), span([earliest, height], [latest, height])] : [];
  const floor = limits.min + 0.025 * (limits.max - limits.min);
  return [
    {
      id: 'peak', type: 'scatter', silent: true, z: 6, symbol: 'diamond', symbolSize: 12, itemStyle: {color: theme.ink, opacity: 1}, data: [[at, height]],
      markLine: {
        silent: true, symbol: 'circle', symbolSize: 4, precision: 12, label: {show: false}, lineStyle: {color: theme.ink, type: 'solid', width: 1.2},
        data: [...cross, span([start, floor], [end, floor])]
      }
    },
    label('peak label', at, Math.max(height, highest ?? height), peakText),
    label('total label', Math.round((start + end) / 2), floor, totalText)
  ];
}

kinds.forecast = (spec, figure) => {
  // The small charts of an overview are many, so they leave the address alone.
  const addressed = spec.series === undefined;
  const fromAddress = () => addressed && spec.names.includes(address.get('forecast')) ? spec.names.indexOf(address.get('forecast')) : spec.first;
  const all = joinCurves(spec, spec.curves);
  let model = fromAddress();
  const show = picked => {
    if (picked === model) return;
    picker.select.selectedIndex = model = picked;
    figure.update();
  };
  const picker = modelPicker(spec, picked => addressed ? address.set({forecast: spec.names[picked]}) : show(picked));
  picker.select.selectedIndex = model;
  if (addressed) address.follow(figure.node, () => show(fromAddress()));
  if (spec.names.length > 1) figure.node.querySelector('.bar').prepend(element('div', {className: 'controls'}, picker.node));

  /** The labels need room above the peak and below the curve. */
  const limitsOf = (points, m) => {
    const [low, high] = extent([drawnExtent(points, [m]), spec.marks[m].peak ?? []]);
    return roundLimits([low - 0.17 * (high - low), high + 0.07 * (high - low)]);
  };
  return {
    options(width) {
      // A narrow screen gives its room to the forecast.
      const past = spec.curves.filter(curve => !curve.models).length;
      const points = width < 500 ? joinCurves(spec, spec.curves.slice(Math.max(0, past - 1))) : all;
      const usual = limitsOf(points, spec.first);
      const [low, high] = extent([drawnExtent(points, [model]), spec.marks[model].peak ?? []]);
      const fits = low >= usual.min && high <= usual.max;
      const limits = fits ? usual : limitsOf(points, model);
      const options = curveOptions(spec, points, [model], width, limits, fits ? '' : 'axis rescaled for this model');
      if (points.some(point => point.label === spec.marks[model].curve)) options.series.push(...headlineSeries(spec.marks[model], points, limits, width));
      return options;
    },
    legend: () => [
      {text: 'observed', key: lineKey(theme.ink)}, {text: 'forecast', key: lineKey(theme.colour(model))}, ...bandKeys(spec, all, model),
      ...(spec.marks[model].peak ? [{text: 'peak', key: symbolKey('diamond', theme.ink)}] : [])
    ],
    table: () => curveTable(spec, all, [model]),
    model: () => spec.names[model]
  };
};
