// The colours of the charts. They follow those of the page, which may be light, dark or forced by the system.
'use strict';

// Okabe and Ito's colours, which colour-blind readers can tell apart. Dashes tell lines apart on grey paper too.
const ON_LIGHT = {
  colours: ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#b88100', '#3d9fd6', '#7a5195'],
  ramp: ['#440154', '#414487', '#2a788e', '#22a884', '#7ad151', '#e5d92b'],
  diverging: ['#8f3b00', '#e69a5c', '#f7f7f7', '#6db1d9', '#004a75'],
  soft: '#566270', faint: '#9aa3ae', grid: '#e9ecef', alarm: '#d7191c', shade: 0.17
};
const ON_DARK = {
  colours: ['#56b4e9', '#ff8f4d', '#2fd0a2', '#e79ac4', '#f0c23c', '#a5d8f5', '#b79be0'],
  ramp: ['#a463c4', '#7480d6', '#3fa3bd', '#2cc29a', '#8adf62', '#fde725'],
  diverging: ['#ffb070', '#a85a1c', '#232a33', '#2a76a8', '#8fd0f7'],
  soft: '#a9b4c0', faint: '#6b7785', grid: '#2b333d', alarm: '#ff6b6b', shade: 0.2
};

const theme = {
  colour: i => theme.colours[i % theme.colours.length],
  dash: i => ['solid', 'solid', 'dashed', 'dashed', 'dotted', 'dotted'][i % 6],

  /** Takes the ink and the paper from the page as it now shows. */
  read() {
    const {color: ink, backgroundColor: paper} = getComputedStyle(document.body);
    const [red, green, blue] = ink.match(/[\d.]+/g).map(Number);
    const forced = matchMedia('(forced-colors: active)').matches;
    Object.assign(theme, 0.3 * red + 0.6 * green + 0.1 * blue > 128 ? ON_DARK : ON_LIGHT, {ink, paper, forced}, forced ? {soft: ink, faint: ink, shade: 0.33} : {});
  }
};
