import assert from 'node:assert/strict';
import { enter, openPage, settle } from './support/page.mjs';

const { document } = openPage();
const { h, render } = await import('preact');
const { useState } = await import('preact/hooks');

function List() {
  const [items, setItems] = useState(['a', 'b']);
  const [draft, setDraft] = useState('');
  function add(event) {
    event.preventDefault();
    setItems([draft, ...items.toReversed()]);
    setDraft('');
  }
  return h(
    'form',
    { onSubmit: add },
    h('input', { value: draft, required: true, onInput: (event) => setDraft(event.target.value) }),
    h('button', { tabIndex: 2, draggable: true }, 'Add'),
    h(
      'ul',
      { style: { marginTop: '4px' } },
      items.map((item) => h('li', { key: item, class: 'item' }, item)),
    ),
  );
}

render(h(List), document.body);
const [input, button] = document.forms[0];
const first = document.querySelector('li');
button.click();
await settle();
assert.equal(document.querySelectorAll('li').length, 2, 'an empty required field stops the submission');

enter(input, '<c>');
await settle();
button.click();
await settle();
assert.equal(
  document.body.innerHTML,
  '<form><input required=""><button tabindex="2" draggable="true">Add</button><ul style="margin-top: 4px;">' +
    '<li class="item">&lt;c&gt;</li><li class="item">b</li><li class="item">a</li></ul></form>',
);
assert.equal(document.querySelector('li:last-child'), first);
assert.equal(input.value, '');
