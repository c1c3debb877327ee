// The general kinds of chart.
'use strict';

const rowsOf = spec => spec.rows.map(row => unpack(row, spec.decimals));

kinds.lines = (spec, figure, redraw) => {
  const rows = rowsOf(spec);
  const many = rows.length > 14;
  const colour = i => spec.colours?.[i] ?? (many ? echarts.color.lerp(i / (rows.length - 1), VIRIDIS) : COLOURS[i % COLOURS.length]);
  const dash = i => many || spec.colours || spec.x.length > 200 ? 'solid' : DASHES[i % DASHES.length];
  const hidden = new Set();
  if (many) {
    ramp(figure, VIRIDIS, spec.names[0], spec.names.at(-1));
  } else {
    spec.names.forEach((name, i) => {
      const button = element('button', {ariaPressed: 'true', title: 'Hide or show this line'}, lineKey(colour(i), dash(i)), name);
      button.onclick = () => {
        button.ariaPressed = String(hidden.delete(i) || !hidden.add(i));
        redraw();
      };
      figure.querySelector('.legend').append(button);
    });
  }
  const numeric = typeof spec.x[0] !== 'string';
  const across = () => valueAxis({min: 'dataMin', max: 'dataMax', splitLine: {show: false}, minInterval: spec.x.every(Number.isInteger) ? 1 : 0});
  return width => frame(spec, numeric ? across() : labelAxis(spec.x, width), valueAxis({scale: !spec.zero}), {
    tooltip: tooltip('axis', ({dataIndex: j}) => [String(spec.x[j]), ...rows.slice(0, 14).flatMap((row, i) =>
      hidden.has(i) ? [] : [[lineKey(colour(i), dash(i)), `${spec.names[i]}: ${shown(row[j], spec.decimals)}`]])]),
    series: rows.flatMap((row, i) => hidden.has(i) ? [] : [{
      ...line(row, colour(i), {type: dash(i), width: many || row.length > 200 ? 1 : 2}, numeric ? spec.x : undefined),
      z: 2 + rows.length - i
    }])
  });
};

function namesDown(names) {
  return categoryAxis(names, names.length, {inverse: true, boundaryGap: true, axisTick: {show: false}});
}

function fitRows(figure, count) {
  figure.querySelector('.chart').style.height = `${Math.max(150, 90 + 20 * count)}px`;
}

kinds.bars = (spec, figure) => {
  const [values] = rowsOf(spec);
  fitRows(figure, values.length);
  return () => frame(spec, valueAxis({scale: false, splitNumber: 4}), namesDown(spec.names), {
    tooltip: tooltip('item', ({dataIndex: i}) => [spec.names[i], [shown(values[i], spec.decimals)]]),
    series: [{type: 'bar', data: values, barMaxWidth: 18, itemStyle: {color: COLOURS[0]}}]
  });
};

kinds.coverage = (spec, figure) => {
  const rows = rowsOf(spec);
  const shapes = [['circle', '●'], ['diamond', '◆'], ['triangle', '▲'], ['rect', '■']];
  const greys = [INK, '#7b8794'];
  spec.levels.forEach((level, i) => {
    const key = element('span', {}, shapes[i % 4][1] + ' ');
    key.style.color = greys[i % 2];
    figure.querySelector('.legend').append(element('span', {}, key, `${level}% band`));
  });
  if (spec.names.length > 10) fitRows(figure, spec.names.length);
  const min = Math.max(0, 10 * Math.floor((extent([...rows, spec.levels])[0] - 8) / 10));
  return () => frame(spec, valueAxis({min, max: 100}), namesDown(spec.names), {
    grid: {left: 14, right: 40, top: 12, bottom: 26, containLabel: true},
    series: rows.map((row, i) => ({
      type: 'scatter', symbol: shapes[i % 4][0], symbolSize: 12, itemStyle: {color: greys[i % 2], opacity: 1},
      data: row.map((value, model) => ({value: [value, model], label: {position: value < spec.levels[i] ? 'left' : 'right'}})),
      markLine: marks([{xAxis: spec.levels[i]}], greys[i % 2]),
      label: {
        show: true, distance: 3, fontSize: 11, color: SOFT,
        formatter: point => shown(row[point.dataIndex], spec.decimals)
      }
    }))
  });
};

kinds.lags = spec => {
  const [values] = rowsOf(spec);
  const lags = values.map((_, i) => String(i + 1));
  return width => frame(spec, labelAxis(lags, width, {boundaryGap: true}), valueAxis({min: 0, max: 1, interval: 0.25}), {
    tooltip: tooltip('axis', ({dataIndex: i}) => [`Lag ${lags[i]}`, [shown(values[i], spec.decimals)]]),
    series: [{
      type: 'bar', barMaxWidth: 16, markLine: marks([{yAxis: spec.bound}], INK),
      data: values.map(value => ({value, itemStyle: {color: value > spec.bound ? COLOURS[0] : '#aab2bc'}}))
    }]
  });
};

kinds.heat = (spec, figure) => {
  const rows = rowsOf(spec);
  const [low, high] = extent(rows);
  const max = Math.max(-low, high) || 1;
  const min = low < 0 ? -max : 0;
  const colours = low < 0 ? ['#8f3b00', '#e69a5c', '#f7f7f7', '#6db1d9', '#004a75'] : ['#f7f7f7', '#6db1d9', '#004a75'];
  const short = value => tick(Number(value.toPrecision(3)));
  const roomy = rows.length <= 8 && spec.x.length <= 6;
  if (spec.downward && rows.length > 10) fitRows(figure, rows.length);
  ramp(figure, colours, short(min), short(max));
  const down = categoryAxis(spec.names, spec.downward ? spec.names.length : 12, {boundaryGap: true, inverse: spec.downward});
  return width => frame(spec, labelAxis(spec.x, width - 30, {boundaryGap: true}), down, {
    visualMap: {show: false, min, max, inRange: {color: colours}},
    tooltip: tooltip('item', ({value: [j, i, value]}) => [shown(value, spec.decimals),
      [`${spec.yLabel || 'Row'}: ${spec.names[i]}`], [`${spec.xLabel || 'Column'}: ${spec.x[j]}`]]),
    series: [{
      type: 'heatmap', progressive: 0, emphasis: {disabled: true}, label: {show: roomy, formatter: cell => short(cell.value[2])},
      data: rows.flatMap((row, i) => row.flatMap((value, j) => value === null ? [] : [[j, i, value]]))
    }]
  });
};

kinds.fan = (spec, figure) => {
  const rows = rowsOf(spec);
  const [low, high] = extent(rows);
  ramp(figure, VIRIDIS, spec.names[0], spec.names.at(-1));
  const opacity = Math.max(0.25, Math.min(0.9, 8 / Math.sqrt(rows.length)));
  // Drawn in order of time, the latest curves would hide all others.
  const order = rows.map((_, t) => t).sort((s, t) => s * 0.618034 % 1 - t * 0.618034 % 1);
  return width => frame(spec, labelAxis(spec.x, width), valueAxis(), {
    tooltip: tooltip('item', ({dataIndex: i}) => [spec.names[order[i]]]),
    series: [
      // The axis takes its range from this one.
      {type: 'scatter', silent: true, symbolSize: 0, data: [[0, low], [0, high]]},
      {
        type: 'lines', coordinateSystem: 'cartesian2d', polyline: true, progressive: 0,
        emphasis: {lineStyle: {width: 3, opacity: 1}},
        data: order.map(t => ({
          coords: rows[t].map((value, j) => [j, value]),
          lineStyle: {color: echarts.color.lerp(t / Math.max(1, rows.length - 1), VIRIDIS), opacity, width: rows.length > 200 ? 0.7 : 1.2}
        }))
      },
      {
        type: 'scatter', silent: true, symbolSize: 4, z: 5, progressive: 0, itemStyle: {color: '#d7191c'},
        data: spec.filled.flatMap((points, t) => points.map(j => [j, rows[t][j]]))
      }
    ]
  });
};

// Each row holds five percentiles. Each row of dots holds the values themselves, where they are few.
kinds.spread = (spec, figure) => {
  const rows = rowsOf(spec);
  const [low, high] = extent([...rows, ...spec.dots, [1]]);
  const across = high / low > 20 ? {type: 'log'} : {min: Math.floor(low * 9.8) / 10, max: Math.ceil(high * 10.2) / 10};
  figure.querySelector('.chart').style.height = `${80 + 36 * rows.length}px`;
  return () => frame(spec, valueAxis(across), namesDown(spec.names), {
    tooltip: tooltip('item', ({dataIndex: i}) => [spec.names[i],
      ...[5, 25, 50, 75, 95].map((percent, k) => [`${percent}% of series are at or below ${rows[i][k]?.toFixed(3)}`])]),
    series: [
      {
        type: 'boxplot', data: rows, boxWidth: [8, 18], emphasis: {disabled: true},
        itemStyle: {color: '#d6e8f3', borderColor: COLOURS[0], borderWidth: 1.5}, markLine: marks([{xAxis: 1}], INK)
      },
      {
        type: 'scatter', silent: true, symbolSize: 5, z: 5, itemStyle: {color: INK, opacity: 0.6},
        data: spec.dots.flatMap((dots, i) => dots.map(dot => [dot, i]))
      }
    ]
  });
};
