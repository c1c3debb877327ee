// Saves a chart as an image that stands by itself, with its title and its legend.
'use strict';

const IMAGE_MARGIN = 16;
const IMAGE_FONT = 'system-ui, sans-serif';

/** Lays out items {text, font, colour, key} from left to right, in as many lines as they need. Returns where they end. */
function flowItems(sheet, items, top, width, gap) {
  const ruler = element('canvas').getContext('2d');
  let x = 0;
  let y = top;
  for (const {text, font, colour, key} of items) {
    ruler.font = `${font} ${IMAGE_FONT}`;
    const indent = key ? Number(key.getAttribute('width')) + 6 : 0;
    const length = indent + ruler.measureText(text).width;
    if (x > 0 && x + length > width) [x, y] = [0, y + 20];
    if (key) sheet.append(svgElement('g', {transform: `translate(${x} ${y + 4})`}, key.cloneNode(true)));
    sheet.append(svgElement('text', {x: x + indent, y: y + 15, fill: colour, style: `font: ${ruler.font}`}, text));
    x += length + gap;
  }
  return items.length > 0 ? y + 22 : top;
}

/** Returns one drawing of a title, the line below it, a legend's entries and a chart. */
function chartDrawing(title, subtitle, entries, box) {
  const words = (text, font, colour) => text.split(/\s+/).filter(Boolean).map(word => ({text: word, font, colour}));
  const sheet = svgElement('g', {transform: `translate(${IMAGE_MARGIN} ${IMAGE_MARGIN})`});
  let top = flowItems(sheet, words(title, '600 16px', theme.ink), 0, box.clientWidth, 5);
  top = flowItems(sheet, words(subtitle, '13px', theme.soft), top, box.clientWidth, 4);
  top = flowItems(sheet, entries.map(({text, key}) => ({text, key, font: '13px', colour: theme.soft})), top, box.clientWidth, 16);
  const chart = box.querySelector('svg').cloneNode(true);
  chart.removeAttribute('style');
  sheet.append(svgElement('g', {transform: `translate(0 ${top})`}, chart));
  const size = {width: box.clientWidth + 2 * IMAGE_MARGIN, height: top + box.clientHeight + 2 * IMAGE_MARGIN};
  return svgElement('svg', size, svgElement('rect', {...size, fill: theme.paper}), sheet);
}

/** Saves a drawing as a PNG of twice its size. */
async function saveDrawing(drawing, words) {
  // XML has no place for the control characters that a name may hold.
  const source = new XMLSerializer().serializeToString(drawing).replace(/[\0-\x08\x0b\x0c\x0e-\x1f]/g, ' ');
  const image = element('img', {src: 'data:image/svg+xml,' + encodeURIComponent(source)});
  await image.decode();
  const canvas = element('canvas', {width: 2 * image.width, height: 2 * image.height});
  canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);
  canvas.toBlob(blob => saveFile(blob, words, 'png'));
}
