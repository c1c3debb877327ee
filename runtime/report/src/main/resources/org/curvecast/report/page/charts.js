// The general kinds of chart.
'use strict';

const rowsOf = spec => spec.rows.map(row => unpack(row, spec.decimals));

/** Returns a table with a row for each label, and a column for each list of values. */
function columnTable(spec, heading, labels, names, columns) {
  return {
    header: [heading, ...names], numeric: k => k > 0,
    rows: labels.map((label, j) => [String(label), ...columns.map(column => shown(column[j], spec.decimals))])
  };
}

/** Returns how a line is drawn: by its role if it has one, along a ramp if there are many, and else by its place. */
function lineStyle(spec, i) {
  const count = spec.names.length;
  const width = count > 14 || spec.x.length > 200 ? 1 : 2;
  const roles = {
    first: [theme.colour(0), 'solid'], observed: [theme.ink, 'solid'], reference: [theme.soft, width > 1 ? 'dashed' : 'solid'], faint: [theme.faint, 'solid']
  };
  const place = i - (spec.styles?.length ?? 0);
  const [colour, type] = roles[spec.styles?.[i]] ?? (count > 14
    ? [echarts.color.lerp(i / (count - 1), theme.ramp), 'solid']
    : [theme.colour(place), width > 1 || theme.forced ? theme.dash(place) : 'solid']);
  return {colour, type, width};
}

kinds.lines = (spec, figure) => {
  const rows = rowsOf(spec);
  const hidden = new Set();
  const numeric = typeof spec.x[0] !== 'string';
  const across = () => valueAxis({min: 'dataMin', max: 'dataMax', splitLine: {show: false}, minInterval: spec.x.every(Number.isInteger) ? 1 : 0});
  const key = i => lineKey(lineStyle(spec, i).colour, lineStyle(spec, i).type);
  const toggle = i => {
    if (!hidden.delete(i)) hidden.add(i);
    figure.draw();
  };
  // The scatter has no mark of its own. It keeps the target's line within the axis.
  const target = () => spec.target === undefined ? [] : [{
    type: 'scatter', silent: true, symbolSize: 0, data: [[0, spec.target]], markLine: marks([{yAxis: spec.target}], theme.soft)
  }];
  return {
    options: width => frame(spec, numeric ? across() : labelAxis(spec.x, width), valueAxis({scale: !spec.zero, splitNumber: spec.small ? 3 : 5}), {
      tooltip: tooltip('axis', ({dataIndex: j}) => [String(spec.x[j]), ...rows.slice(0, 14).flatMap((row, i) =>
        hidden.has(i) ? [] : [[key(i), `${spec.names[i]}: ${shown(row[j], spec.decimals)}`]])]),
      series: [...rows.flatMap((row, i) => {
        const {colour, ...style} = lineStyle(spec, i);
        return hidden.has(i) ? [] : [{...line(row, colour, style, numeric ? spec.x : undefined), z: 2 + rows.length - i}];
      }), ...target()]
    }, hidden.size > 0 ? 'axis rescaled to the lines shown' : ''),
    legend: () => rows.length > 14
      ? [rampEntry(theme.ramp, spec.names[0], spec.names.at(-1))]
      : spec.names.map((text, i) => ({text, key: key(i), hidden: hidden.has(i), toggle: rows.length > 1 && (() => toggle(i))})),
    table: () => ({
      ...columnTable(spec, spec.xName ?? (spec.xLabel || 'point'), spec.x, spec.names, rows),
      stack: spec.rowsAre && {name: spec.rowsAre, value: spec.rowsAre === 'model' ? spec.yLabel : 'forecast'}
    })
  };
};

function namesDown(names) {
  return categoryAxis(names, names.length, {inverse: true, boundaryGap: true, axisTick: {show: false}});
}

kinds.bars = (spec, figure) => {
  const [values] = rowsOf(spec);
  figure.fitRows(values.length);
  return {
    options: () => frame(spec, valueAxis({scale: false, splitNumber: 4}), namesDown(spec.names), {
      tooltip: tooltip('item', ({dataIndex: i}) => [spec.names[i], [shown(values[i], spec.decimals)]]),
      series: [{type: 'bar', data: values, barMaxWidth: 18, itemStyle: {color: theme.colour(0)}}]
    }),
    table: () => columnTable(spec, spec.yLabel || 'name', spec.names, [spec.xLabel || 'value'], [values])
  };
};

kinds.coverage = (spec, figure) => {
  const rows = rowsOf(spec);
  const symbol = i => Object.keys(SYMBOLS)[i % 4];
  const grey = i => i % 2 === 0 ? theme.ink : theme.soft;
  figure.fitRows(spec.names.length, spec.names.length > 6 ? 20 : 34);
  const min = Math.max(0, 10 * Math.floor((extent([...rows, spec.levels])[0] - 8) / 10));
  const xLabel = spec.xLabel + (min > 0 ? ` (axis starts at ${min})` : '');
  return {
    options: () => frame({...spec, xLabel}, valueAxis({min, max: 100}), namesDown(spec.names), {
      grid: {left: 14, right: 40, top: 12, bottom: 26, containLabel: true},
      series: rows.map((row, i) => ({
        type: 'scatter', symbol: symbol(i), symbolSize: 12, itemStyle: {color: grey(i), opacity: 1},
        data: row.map((value, model) => ({value: [value, model], label: {position: value < spec.levels[i] ? 'left' : 'right'}})),
        markLine: marks([{xAxis: spec.levels[i]}], grey(i)),
        label: {show: true, distance: 3, fontSize: 11, color: theme.soft, formatter: point => shown(row[point.dataIndex], spec.decimals)}
      }))
    }),
    legend: () => spec.levels.map((level, i) => ({text: `${level}% band`, key: symbolKey(symbol(i), grey(i))})),
    table: () => columnTable(spec, 'model', spec.names, spec.levels.map(level => `${level}% band held, %`), rows)
  };
};

kinds.lags = spec => {
  const [values] = rowsOf(spec);
  const lags = values.map((_, i) => String(i + 1));
  return {
    options: width => frame(spec, labelAxis(lags, width, {boundaryGap: true}), valueAxis({min: 0, max: 1, interval: 0.25}), {
      tooltip: tooltip('axis', ({dataIndex: i}) => [`Lag ${lags[i]}`, [shown(values[i], spec.decimals)]]),
      series: [{
        type: 'bar', barMaxWidth: 16, markLine: marks([{yAxis: spec.bound}], theme.ink),
        data: values.map(value => ({value, itemStyle: {color: value > spec.bound ? theme.colour(0) : theme.faint}}))
      }]
    }),
    legend: () => [{text: '95% of noise stays below', key: lineKey(theme.ink, 'dashed', 1.2)}],
    table: () => columnTable(spec, 'lag', lags, ['autocorrelation', 'bound'], [values, values.map(() => spec.bound)])
  };
};

kinds.heat = (spec, figure) => {
  const rows = rowsOf(spec);
  const [low, high] = extent(rows);
  const max = Math.max(-low, high) || 1;
  const min = low < 0 ? -max : 0;
  const colours = () => theme.diverging.slice(low < 0 ? 0 : 2);
  const short = value => tick(Number(value.toPrecision(3)));
  const roomy = rows.length <= 8 && spec.x.length <= 6;
  if (spec.downward && rows.length > 10) figure.fitRows(rows.length);
  const down = () => categoryAxis(spec.names, spec.downward ? spec.names.length : 12, {boundaryGap: true, inverse: spec.downward});
  return {
    options: width => frame(spec, labelAxis(spec.x, width - 30, {boundaryGap: true}), down(), {
      visualMap: {show: false, min, max, inRange: {color: colours()}},
      tooltip: tooltip('item', ({value: [j, i, value]}) => [shown(value, spec.decimals),
        [`${spec.yLabel || 'Row'}: ${spec.names[i]}`], [`${spec.xLabel || 'Column'}: ${spec.x[j]}`]]),
      series: [{
        type: 'heatmap', progressive: 0, emphasis: {disabled: true}, label: {show: roomy, formatter: cell => short(cell.value[2])},
        data: rows.flatMap((row, i) => row.flatMap((value, j) => value === null ? [] : [[j, i, value]]))
      }]
    }),
    legend: () => [rampEntry(colours(), short(min), short(max))],
    table: () => rowTable(spec, spec.yLabel || 'row', spec.x, rows)
  };
};

/** Returns a table with a row for each name, and a column for each heading. */
function rowTable(spec, heading, headings, rows) {
  return {
    header: [heading, ...headings], numeric: k => k > 0,
    rows: rows.map((row, i) => [spec.names[i], ...headings.map((_, j) => shown(row[j], spec.decimals))])
  };
}

kinds.fan = spec => {
  const rows = rowsOf(spec);
  const [low, high] = extent(rows);
  const opacity = Math.max(0.25, Math.min(0.9, 8 / Math.sqrt(rows.length)));
  // Drawn in order of time, the latest curves would hide all others.
  const order = rows.map((_, t) => t).sort((s, t) => s * 0.618034 % 1 - t * 0.618034 % 1);
  const filled = spec.filled.flatMap((points, t) => points.map(j => [j, rows[t][j]]));
  return {
    options: width => frame(spec, labelAxis(spec.x, width), valueAxis(), {
      tooltip: tooltip('item', ({dataIndex: i}) => [spec.names[order[i]]]),
      series: [
        // The axis takes its range from this one.
        {type: 'scatter', silent: true, symbolSize: 0, data: [[0, low], [0, high]]},
        {
          type: 'lines', coordinateSystem: 'cartesian2d', polyline: true, progressive: 0,
          emphasis: {lineStyle: {width: 3, opacity: 1}},
          data: order.map(t => ({
            coords: rows[t].map((value, j) => [j, value]),
            lineStyle: {color: echarts.color.lerp(t / Math.max(1, rows.length - 1), theme.ramp), opacity, width: rows.length > 200 ? 0.7 : 1.2}
          }))
        },
        {type: 'scatter', silent: true, symbolSize: 4, z: 5, progressive: 0, itemStyle: {color: theme.alarm}, data: filled}
      ]
    }),
    legend: () => [rampEntry(theme.ramp, spec.names[0], spec.names.at(-1)), ...(filled.length > 0 ? [{text: 'filled', key: symbolKey('circle', theme.alarm)}] : [])],
    table: () => rowTable(spec, 'curve', spec.x, rows)
  };
};

// Each row holds five percentiles. Each row of dots holds the values themselves, where they are few.
kinds.spread = (spec, figure) => {
  const rows = rowsOf(spec);
  const percents = [5, 25, 50, 75, 95];
  const [low, high] = extent([...rows, ...spec.dots, [1]]);
  const logarithmic = high / low > 20;
  const across = logarithmic ? {type: 'log'} : {min: Math.floor(low * 9.8) / 10, max: Math.ceil(high * 10.2) / 10};
  const xLabel = spec.xLabel + (logarithmic ? ', on a logarithmic axis' : '');
  figure.fitRows(rows.length, 34);
  return {
    options: () => frame({...spec, xLabel}, valueAxis(across), namesDown(spec.names), {
      tooltip: tooltip('item', ({dataIndex: i}) => [spec.names[i],
        ...percents.map((percent, k) => [`${percent}% of series are at or below ${rows[i][k]?.toFixed(3)}`])]),
      series: [
        {
          type: 'boxplot', data: rows, boxWidth: [8, 18], emphasis: {disabled: true}, markLine: marks([{xAxis: 1}], theme.ink),
          itemStyle: {color: echarts.color.modifyAlpha(theme.colour(0), theme.shade), borderColor: theme.colour(0), borderWidth: 1.5}
        },
        {
          type: 'scatter', silent: true, symbolSize: 5, z: 5, itemStyle: {color: theme.ink, opacity: 0.6},
          data: spec.dots.flatMap((dots, i) => dots.map(dot => [dot, i]))
        }
      ]
    }),
    legend: () => [{text: 'the middle half', key: areaKey(theme.colour(0), theme.shade)}, {text: 'the best baseline', key: lineKey(theme.ink, 'dashed', 1.2)}],
    table() {
      const table = rowTable(spec, 'model', percents.map(percent => `${percent}%`), rows);
      const dots = spec.dots.map(own => own.map(dot => shown(dot, spec.decimals)).join(' '));
      return dots.length === 0 ? table : {header: [...table.header, 'each series'], rows: table.rows.map((row, i) => [...row, dots[i]]), numeric: k => k > 0 && k <= 5};
    }
  };
};
