// One chart in the page, with its legend, its numbers, its image and its keys.
'use strict';

/**
 * Draws the view that the chart's kind gives:
 * - options(width): the options for ECharts;
 * - table(): its numbers, of which the arrow keys go through the rows;
 * - legend(), if any: the entries of its legend;
 * - model() and subject(), if any: what it now shows.
 */
class Figure {
  constructor(node) {
    this.node = node;
    this.spec = JSON.parse(node.querySelector('script').textContent);
    this.box = node.querySelector('.chart');
    this.title = (node.querySelector('h4') ?? node.closest('section').firstElementChild).textContent;
    this.series = this.spec.series ?? seriesOf(node);
    this.row = -1;
    node.classList.add(this.spec.kind, ...['wide', 'small'].filter(size => this.spec[size]));
    this.addTools();
    this.addKeys();
    this.view = kinds[this.spec.kind](this.spec, this);
    // A canvas that is redrawn for paper can come out blank.
    this.chart = echarts.init(this.box, null, {renderer: 'svg'});
    this.view.attach?.(this.chart);
  }

  addTools() {
    this.table = scrollBox(`The numbers of: ${this.title}`);
    const tools = tableTools(() => ({table: this.view.table(), series: this.series, model: this.model(), title: this.title}));
    this.numbers = element('details', {className: 'numbers', ontoggle: () => this.tabulate()}, element('summary', {}, 'The numbers'), this.table, tools);
    const image = element('button', {type: 'button', className: 'image', onclick: () => this.saveImage()}, 'Save image');
    this.node.append(element('div', {className: 'under'}, image, this.numbers));
  }

  addKeys() {
    this.readout = element('p', {className: 'readout', role: 'status'});
    this.box.after(this.readout);
    this.box.onkeydown = event => this.press(event);
    this.box.onfocus = () => {
      if (this.box.matches(':focus-visible')) this.readout.textContent = 'The left and right arrows go through the values.';
    };
    this.box.onblur = () => {
      this.readout.textContent = '';
      this.chart.dispatchAction({type: 'hideTip'});
    };
  }

  press(event) {
    const moves = {ArrowRight: this.row + 1, ArrowLeft: this.row - 1, Home: 0, End: Infinity, Enter: this.row};
    if (!(event.key in moves) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const {header, rows, opens} = this.view.table();
    this.row = Math.max(0, Math.min(rows.length - 1, moves[event.key]));
    this.readout.textContent = rows[this.row].flatMap((text, k) => text === '' ? [] : [`${header[k]}: ${text}`]).join(', ')
      + (opens ? '. Enter opens it.' : '');
    const [first] = this.chart.getOption().series;
    if (first?.type === 'line') this.chart.dispatchAction({type: 'showTip', seriesIndex: 0, dataIndex: this.row % first.data.length});
    if (event.key === 'Enter') opens?.(this.row);
  }

  model() {
    return this.view.model?.() ?? this.spec.model;
  }

  entries() {
    return this.view.legend?.() ?? [];
  }

  draw() {
    this.chart.setOption(this.view.options(this.box.clientWidth), true);
    showLegend(this.node.querySelector('.legend'), this.entries());
    this.chart.getZr().flush();
  }

  /** Draws again, after the reader has changed what is shown. */
  update() {
    this.draw();
    this.tabulate();
  }

  tabulate() {
    if (this.numbers.open) this.table.replaceChildren(tableElement(this.view.table()));
  }

  /** Draws again if the size has changed. */
  fit() {
    if (Math.abs(this.box.clientWidth - this.chart.getWidth()) > 1 || Math.abs(this.box.clientHeight - this.chart.getHeight()) > 1) {
      this.chart.resize();
      this.draw();
    }
  }

  /** Makes the chart tall enough for so many rows. */
  fitRows(count, each = 20) {
    this.box.style.height = `${Math.max(150, 90 + each * count)}px`;
  }

  saveImage() {
    const about = [this.series === this.title ? '' : this.series, this.model(), this.view.subject?.()].filter(Boolean);
    const drawing = chartDrawing(this.title, about.join(' · '), this.entries().filter(entry => !entry.hidden), this.box);
    return saveDrawing(drawing, [...about, this.title]);
  }
}
