import assert from 'node:assert/strict';
import { enter, openPage } from './support/page.mjs';

const { document } = openPage('<div id="app"></div><div id="served"></div>');
const { act, createElement: h, useState } = await import('react');
const { createRoot, hydrateRoot } = await import('react-dom/client');
const { renderToString } = await import('react-dom/server');
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
console.error = (...warning) => assert.fail(`React warned: ${warning.join(' ')}`);

const orders = [];

function Order() {
  const [count, setCount] = useState(0);
  const [name, setName] = useState('');
  const [size, setSize] = useState('m');
  const [isGift, setIsGift] = useState(false);
  const choose = (event) => setSize(event.target.value);
  return h(
    'form',
    { action: (data) => void orders.push(Object.fromEntries(data)) },
    h('button', { type: 'button', onClick: () => setCount(count + 1) }, 'More'),
    h('input', { name: 'name', value: name, onChange: (event) => setName(event.target.value.toUpperCase()) }),
    h('input', { name: 'gift', type: 'checkbox', checked: isGift, onChange: () => setIsGift(!isGift) }),
    h(
      'select',
      { name: 'size', value: size, onChange: choose },
      ...['s', 'm', 'l'].map((it) => h('option', null, it)),
    ),
    h('input', { type: 'radio', name: 'paid', value: 'no', checked: true, onChange() {} }),
    h('input', { type: 'radio', name: 'paid', value: 'yes', checked: false, onChange() {} }),
    h(
      'p',
      { className: 'sum', style: { fontSize: 12, '--gap': 1 } },
      `${count} ${size} for ${name}${isGift ? ' <gift>' : ''}`,
    ),
    h('svg', { viewBox: '0 0 9 9' }, h('circle', { r: count, strokeWidth: 2 })),
    h('input', { type: 'submit' }),
  );
}

async function fillIn(container) {
  const form = container.firstChild;
  const { name, gift, size, paid } = form.elements;
  assert.equal(size.value, 'm');
  await act(() => form.querySelector('button').click());
  await act(() => enter(name, 'zoë'));
  await act(() => gift.click());
  await act(() => paid[1].click());
  await act(() => {
    size.value = 'l';
    size.dispatchEvent(new Event('change', { bubbles: true }));
  });
  assert.equal(form.querySelector('p').innerHTML, '1 l for ZOË &lt;gift&gt;');
  assert.equal(
    form.querySelector('svg').outerHTML,
    '<svg viewBox="0 0 9 9"><circle r="1" stroke-width="2"></circle></svg>',
  );
  await act(async () => form.lastChild.click());
  // The radio buttons are controlled, so React has taken the click back.
  assert.deepEqual(orders.splice(0), [{ name: 'ZOË', gift: 'on', size: 'l', paid: 'no' }]);
}

const app = document.getElementById('app');
const root = createRoot(app);
await act(() => root.render(h(Order)));
assert.equal(
  app.querySelector('p').outerHTML,
  '<p class="sum" style="font-size: 12px; --gap: 1;">0 m for </p>',
);
await fillIn(app);
await act(() => root.unmount());
assert.equal(app.innerHTML, '');

const served = document.getElementById('served');
served.innerHTML = renderToString(h(Order));
const servedForm = served.firstChild;
await act(() => hydrateRoot(served, h(Order), { onRecoverableError: assert.fail }));
assert.equal(served.firstChild, servedForm);
await fillIn(served);
