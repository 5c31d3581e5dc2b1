import assert from 'node:assert/strict';
import { enter, openPage, settle } from './support/page.mjs';

const { document, requestAnimationFrame } =
  openPage(`<div x-data="{ filter: '', teas: ['green', 'grey', 'white'], isOpen: true }">
  <input x-model="filter"><button @click="isOpen = false" :class="{ on: isOpen }">Close</button>
  <ul x-show="isOpen"><template x-for="tea in teas.filter((it) => it.startsWith(filter))"><li x-text="tea"></template></ul>
</div>`);
const { Alpine } = await import('alpinejs/dist/module.cjs.js');
Alpine.start();
await settle();

const shown = () => [...document.querySelectorAll('li')].map((item) => item.textContent);
assert.deepEqual(shown(), ['green', 'grey', 'white']);
enter(document.querySelector('input'), 'gre');
await settle();
assert.deepEqual(shown(), ['green', 'grey']);

document.querySelector('button.on').click();
await new Promise(requestAnimationFrame).then(settle);
assert.equal(document.querySelector('ul').style.display, 'none');
assert.equal(document.querySelector('button').className, '');

// Alpine learns of new markup through a MutationObserver.
document.body.insertAdjacentHTML('beforeend', '<p x-data x-text="6 * 7"></p>');
await settle();
assert.equal(document.querySelector('p').textContent, '42');
