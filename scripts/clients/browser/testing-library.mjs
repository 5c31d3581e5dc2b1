import assert from 'node:assert/strict';
import { openPage } from './support/page.mjs';

const { document } = openPage(`<style>.off { display: none } .ghost { visibility: hidden }</style>
  <h1>Order</h1>
  <form aria-label="Order">
    <label>Name <input name="name" required></label>
    <label for="size">Size</label><select id="size" name="size"><option>s<option>m</select>
    <label><input type="checkbox" name="gift"> Gift</label>
    <label>Count <input type="number" name="count"></label>
    <textarea name="note" placeholder="Note"></textarea>
    <button class="off">Old</button><span class="ghost"><button type="button">Ghost</button></span>
    <button>Send</button>
  </form>
  <div contenteditable="true" data-testid="pad"></div>`);
const { fireEvent, screen } = await import('@testing-library/dom');
const { userEvent } = await import('@testing-library/user-event');

const form = screen.getByRole('form', { name: 'Order' });
form.addEventListener('submit', (event) => {
  event.preventDefault();
  const status = Object.assign(document.createElement('p'), { role: 'status' });
  status.textContent = new URLSearchParams(new FormData(form)).toString();
  setTimeout(() => form.after(status), 5);
});

assert.deepEqual(
  screen.getAllByRole('button').map((button) => button.textContent),
  ['Send'],
);
assert.equal(screen.getAllByRole('button', { hidden: true }).length, 3);
assert.equal(screen.getByRole('heading', { level: 1 }).textContent, 'Order');
assert.throws(() => screen.getByText('Absent'), /Unable to find.*<.*h1/s);

const user = userEvent.setup();
await user.type(screen.getByLabelText('Name'), 'Zxe{ArrowLeft}{Backspace}o');
await user.tab();
assert.equal(document.activeElement, screen.getByRole('combobox', { name: 'Size' }));
await user.selectOptions(document.activeElement, 'm');
await user.click(screen.getByText('Gift'));
await user.type(screen.getByRole('spinbutton'), '1x2');
fireEvent.change(screen.getByPlaceholderText('Note'), { target: { value: 'old' } });
await user.tripleClick(screen.getByDisplayValue('old'));
await user.paste('new');
await user.type(screen.getByTestId('pad'), 'abc{Backspace}');
await user.click(screen.getByRole('button', { name: 'Send' }));

assert.equal((await screen.findByRole('status')).textContent, 'name=Zoe&size=m&gift=on&count=12&note=new');
assert.equal(screen.getByTestId('pad').innerHTML, 'ab');
assert.ok(screen.getByRole('checkbox', { checked: true }));
