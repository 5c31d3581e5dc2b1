import { expect } from 'chai';
import { createWindow } from '../../lib/entries/html';
import { expectError, namesOf } from '../dom/support';

function hostWith(shadow, light, init = {}) {
  const window = createWindow();
  const host = window.document.createElement('div');
  window.document.documentElement.append(host);
  host.innerHTML = light;
  const root = host.attachShadow({ mode: 'open', ...init });
  root.innerHTML = shadow;
  return { window, host, root, slots: [...root.querySelectorAll('slot')] };
}

describe('shadow trees', () => {
  it('attach once, and only to the elements that may host', () => {
    const { host, root, window } = hostWith('<b></b>', '', { mode: 'closed' });
    expect([host.shadowRoot, root.host === host, root.firstChild.isConnected]).to.eql([null, true, true]);
    expectError(() => host.attachShadow({ mode: 'closed' }), 'NotSupportedError');
    expectError(() => window.document.createElement('a').attachShadow({ mode: 'open' }), 'NotSupportedError');
    expect(() => host.attachShadow({})).to.throw(TypeError, '"mode"');
  });

  it('hand a declarative root, emptied, to attachShadow', () => {
    const host = createWindow('<p><template shadowrootmode=open>a').document.querySelector('p');
    const declared = host.shadowRoot;
    expect([host.attachShadow({ mode: 'open' }) === declared, declared.innerHTML]).to.eql([true, '']);
  });

  it('assign children to the first slot of their name', () => {
    const { host, slots } = hostWith(
      '<slot name=a></slot><slot></slot><slot name=a><i></i></slot>',
      '<b slot=a></b>t<!--c--><u></u>',
    );
    expect(slots.map((slot) => namesOf(slot.assignedNodes()))).to.eql([['B'], ['#text', 'U'], []]);
    expect(namesOf(slots[2].assignedElements({ flatten: true }))).to.eql(['I']);
    slots[0].remove();
    expect(host.firstChild.assignedSlot === slots[2]).to.equal(true);
  });

  it('assign by hand where asked to', () => {
    const { host, slots } = hostWith('<slot></slot><slot></slot>', '<b></b><i></i>', {
      slotAssignment: 'manual',
    });
    slots[0].assign(host.lastChild, host.firstChild, host.lastChild);
    expect(namesOf(slots[0].assignedNodes())).to.eql(['I', 'B']);
    slots[1].assign(host.firstChild);
    expect(slots.map((slot) => namesOf(slot.assignedNodes()))).to.eql([['I'], ['B']]);
  });

  it('fire slotchange once for each slot that changed', async () => {
    const { host, root } = hostWith('<slot name=a></slot><slot name=b></slot><slot name=c></slot>', '');
    const heard = [];
    root.addEventListener('slotchange', ({ target }) => heard.push(target.getAttribute('name')));
    host.innerHTML = '<b slot=a></b><b slot=a></b><b slot=z></b>';
    await null;
    host.firstChild.slot = 'b';
    await null;
    root.lastChild.setAttribute('name', 'z');
    await null;
    expect(heard).to.eql(['a', 'a', 'b', 'z']);
  });

  it('send events through slots, and retarget them', () => {
    const { window, host, slots } = hostWith('<slot></slot>', '<b></b>');
    const heard = [];
    for (const target of [slots[0], window])
      target.addEventListener('ping', (event) => heard.push(event.target.nodeName));
    for (const target of [host.firstChild, slots[0]])
      target.dispatchEvent(new window.Event('ping', { bubbles: true, composed: true }));
    expect(heard).to.eql(['B', 'B', 'SLOT', 'DIV']);
  });

  it('are cloned if clonable, and go with their host to another document', () => {
    expect(hostWith('', '').host.cloneNode(true).shadowRoot).to.equal(null);
    const copy = hostWith('<slot></slot>', '<b></b>', { clonable: true }).host.cloneNode(true);
    expect(copy.firstChild.assignedSlot === copy.shadowRoot.firstChild).to.equal(true);
    const { document } = createWindow();
    expect(document.adoptNode(copy).shadowRoot.firstChild.ownerDocument === document).to.equal(true);
  });
});
