import assert from 'node:assert/strict';
import { openPage } from './support/page.mjs';

const window = openPage();
const { document } = window;
const { default: m } = await import('mithril');
const redrawn = () => new Promise((resolve) => setTimeout(() => window.requestAnimationFrame(resolve), 20));

let size = 'm';
const options = ['s', 'm'].map((value) => m('option', { value }, value));
const choose = (event) => (size = event.target.value);
m.route(document.body, '/', {
  '/': {
    view: () => [
      m('select', { value: size, onchange: choose }, options),
      m(m.route.Link, { href: `/tea/${size}` }, 'Buy'),
    ],
  },
  '/tea/:size': {
    view: ({ attrs }) =>
      m('h1.title[data-size=yes]', { style: { zIndex: 2 } }, m.trust('<i>Tea</i> '), attrs.size),
  },
});
await redrawn();

const select = document.querySelector('select');
assert.equal(select.selectedIndex, 1);
select.value = 's';
select.dispatchEvent(new Event('change'));
await redrawn();
document.links[0].click();
await redrawn();
assert.equal(window.location.hash, '#!/tea/s');
assert.equal(
  document.body.innerHTML,
  '<h1 data-size="yes" class="title" style="z-index: 2;"><i>Tea</i> s</h1>',
);
