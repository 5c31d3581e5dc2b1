import assert from 'node:assert/strict';
import { openPage } from './support/page.mjs';

const { document, getComputedStyle } = openPage('<p><b>Tea</b></p>');
const { default: createInstance } = await import('@emotion/css/create-instance');
const paragraph = document.querySelector('p');

// A speedy instance inserts its rules through the sheet's objects, and the other as text.
for (const speedy of [false, true]) {
  const { css, flush } = createInstance({ key: 'shop', speedy });
  paragraph.className = css({
    '--accent': '#c00',
    display: 'flex',
    padding: '1px 2px',
    '& > b': { color: 'var(--accent)' },
    '@media (min-width: 600px)': { display: 'grid' },
    '@media print': { display: 'none' },
  });
  const { display, paddingLeft } = getComputedStyle(paragraph);
  assert.deepEqual([display, paddingLeft], ['grid', '2px']);
  assert.equal(getComputedStyle(paragraph.firstChild).color, 'rgb(204, 0, 0)');
  assert.equal(document.head.textContent === '', speedy);
  flush();
  assert.equal(getComputedStyle(paragraph).display, 'block');
}
