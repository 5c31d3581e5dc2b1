import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { inspect } from 'node:util';
import * as windowEvents from '../../../lib/dom/events/window-events';
import * as tridom from '../../../lib/entries/index';
import { expectError } from '../support';

const { Event, KeyboardEvent, MouseEvent, parseXml } = tridom;

describe('the event classes', () => {
  it('have the defaults that jsdom gives', () => {
    const { window } = new JSDOM('');
    const classes = Object.entries({ ...tridom, ...windowEvents }).filter(
      // That one cannot be constructed.
      ([name]) => name.endsWith('Event') && name in window && name !== 'BeforeUnloadEvent',
    );
    expect(classes.length).to.be.above(15);
    for (const [name, Class] of classes) {
      const [ours, theirs] = [new Class('x'), new window[name]('x')];
      expect(Object.prototype.toString.call(ours)).to.equal(`[object ${name}]`);
      for (const key in theirs) {
        const isPlain = Object(theirs[key]) !== theirs[key] && key !== 'timeStamp' && !key.startsWith('DOM_');
        if (isPlain) expect(ours[key] ?? null, `${name}.${key}`).to.equal(theirs[key] ?? null);
      }
    }
  });

  it('convert their dictionaries as Web IDL says', () => {
    const event = new MouseEvent('x', { button: 65535, clientX: '1.5', ctrlKey: 1, modifierCapsLock: true });
    expect([event.button, event.clientX, event.pageX, event.ctrlKey]).to.deep.equal([-1, 1.5, 1.5, true]);
    expect(['Control', 'CapsLock', 'Shift'].map((key) => event.getModifierState(key))).to.deep.equal([
      true,
      true,
      false,
    ]);
    for (const make of [
      () => new KeyboardEvent(),
      () => new Event('x', 1),
      () => new MouseEvent('x', { clientX: NaN }),
      () => new MouseEvent('x', { relatedTarget: {} }),
    ]) {
      expect(make).to.throw(TypeError);
    }
  });

  it('are logged by their attributes, even if they hold themselves', () => {
    const detail = {};
    detail.event = new tridom.CustomEvent('x', { detail });
    expect(inspect(detail.event, { depth: null }))
      .to.match(/^CustomEvent \{[^]*type: 'x'/)
      .and.not.include('Symbol');
  });

  it('are made by createEvent and initialised later, but not during dispatch', () => {
    const document = parseXml('<a/>');
    const event = document.createEvent('mouseEVENTS');
    event.initMouseEvent('click', true, true, null, 2, 0, 0, 3, 4);
    document.addEventListener('click', () => event.initMouseEvent('other'));
    document.dispatchEvent(event);
    expect([event.type, event.bubbles, event.detail, event.clientY, event.isTrusted]).to.deep.equal([
      'click',
      true,
      2,
      4,
      false,
    ]);
    for (const name of ['MutationEvents', 'constructor', 'PointerEvent'])
      expectError(() => document.createEvent(name), 'NotSupportedError');
  });
});
