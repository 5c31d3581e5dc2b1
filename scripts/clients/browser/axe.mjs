import assert from 'node:assert/strict';
import { openPage } from './support/page.mjs';

const { document } = openPage(`<main><h1>Order</h1><h3>Tea</h3>
  <img src="leaf.png"><img src="hidden.png" style="display: none">
  <label>Name <input></label><input id="bare"><button></button><a href="/">Home</a></main>`);
const { default: axe } = await import('axe-core');

// Contrast needs layout.
const { violations, incomplete } = await axe.run(document, {
  rules: { 'color-contrast': { enabled: false } },
});
assert.deepEqual(
  Object.fromEntries(violations.map(({ id, nodes }) => [id, nodes.flatMap((node) => node.target)])),
  {
    'button-name': ['button'],
    'document-title': ['html'],
    'heading-order': ['h3'],
    'html-has-lang': ['html'],
    'image-alt': ['img[src$="leaf.png"]'],
    label: ['#bare'],
  },
);
assert.deepEqual(
  incomplete.map(({ id }) => id),
  [],
);
