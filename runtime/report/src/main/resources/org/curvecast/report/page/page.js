// Draws every figure, and again whenever its size changes: on a phone that is turned, and on paper.
'use strict';

const specs = JSON.parse(document.getElementById('charts').textContent).charts;
const fits = [...document.querySelectorAll('figure[data-chart]')].map(figure => {
  const spec = specs[figure.dataset.chart];
  const box = figure.querySelector('.chart');
  const redraw = () => chart.setOption(options(box.clientWidth), true);
  figure.classList.add(spec.kind);
  const options = kinds[spec.kind](spec, figure, redraw);
  // A canvas that is redrawn for paper can come out blank.
  const chart = echarts.init(box, null, {renderer: 'svg'});
  redraw();
  return () => {
    if (Math.abs(box.clientWidth - chart.getWidth()) > 1 || Math.abs(box.clientHeight - chart.getHeight()) > 1) {
      chart.resize();
      redraw();
      chart.getZr().flush();
    }
  };
});
const fitAll = () => fits.forEach(fit => fit());
new ResizeObserver(() => requestAnimationFrame(fitAll)).observe(document.body);
matchMedia('print').addEventListener('change', fitAll);
addEventListener('beforeprint', () => document.querySelectorAll('details.code').forEach(code => code.open = true));
