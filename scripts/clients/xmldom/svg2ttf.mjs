import assert from 'node:assert/strict';
import svg2ttf from 'svg2ttf';
import { requireOriginal } from './support/original.cjs';

const font = `<?xml version="1.0" standalone="no"?>
<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd">
<svg xmlns="http://www.w3.org/2000/svg"><metadata>Two icons</metadata><defs><font id="icons" horiz-adv-x="1000">
  <font-face font-family="icons" units-per-em="1000" ascent="850" descent="-150"/><missing-glyph horiz-adv-x="500"/>
  <glyph glyph-name="square" unicode="&#xe800;" d="M0 0H800
    V800H0z"/>
  <glyph glyph-name="wedge" unicode="&#x1f600;" horiz-adv-x="900" d="M0 0L400 800Q600 600 800 0z"/>
</font></defs></svg>`;

const [ttf, original] = [svg2ttf, requireOriginal('svg2ttf')].map((convert) =>
  Buffer.from(convert(font, { ts: 1 }).buffer),
);
assert.ok(ttf.includes('wedge'));
assert.deepEqual(ttf, original);
