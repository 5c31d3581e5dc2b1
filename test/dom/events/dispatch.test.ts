import { expect } from 'chai';
import { createWindow } from '../../../lib/entries/html';
import {
  CustomEvent,
  Event,
  EventException,
  EventTarget,
  FocusEvent,
  parseXml,
} from '../../../lib/entries/index';
import { expectError, expectSameNodes, parseRoot } from '../support';
import { loggedBy } from './support';

describe('dispatch', () => {
  function phasesHeard(rules, init) {
    const root = parseRoot('<a><b/></a>', { rules });
    const heard = [];
    for (const node of [root, root.firstChild]) {
      for (const capture of [false, true]) {
        node.addEventListener(
          'x',
          (event) => heard.push(`${node.nodeName}${event.eventPhase}${capture ? 'c' : ''}`),
          capture,
        );
      }
    }
    root.firstChild.dispatchEvent(new Event('x', init));
    return heard.join(' ');
  }

  it('captures, reaches the target and bubbles', () => {
    expect(phasesHeard('whatwg', { bubbles: true })).to.equal('a1c b2c b2 a3');
    expect(phasesHeard('whatwg', {})).to.equal('a1c b2c b2');
  });

  it('does not capture at the target under w3c rules', () => {
    expect(phasesHeard('w3c', { bubbles: true })).to.equal('a1c b2 a3');
  });

  it('stops after the current target, or at once', () => {
    for (const [method, expected] of [
      ['stopPropagation', [1, 2]],
      ['stopImmediatePropagation', [1]],
    ]) {
      const root = parseRoot('<a><b/></a>');
      const heard = [];
      root.firstChild.addEventListener('x', (event) => (heard.push(1), event[method]()));
      root.firstChild.addEventListener('x', () => heard.push(2));
      root.addEventListener('x', () => heard.push(3));
      const event = new Event('x', { bubbles: true });
      root.firstChild.dispatchEvent(event);
      expect(heard).to.deep.equal(expected);
      expect([event.cancelBubble, event.eventPhase, event.currentTarget]).to.deep.equal([false, 0, null]);
    }
  });

  it('skips listeners that are removed or added on the way, and keeps its path', () => {
    const root = parseRoot('<a><b/></a>');
    const target = root.firstChild;
    const heard = [];
    const second = () => heard.push('second');
    target.addEventListener('x', () => {
      target.removeEventListener('x', second);
      target.addEventListener('x', second);
      target.remove();
    });
    target.addEventListener('x', second);
    root.addEventListener('x', () => heard.push('root'));
    target.dispatchEvent(new Event('x', { bubbles: true }));
    expect(heard).to.deep.equal(['root']);
  });

  it('follows once, passive and signal', () => {
    const target = new EventTarget();
    const controller = new AbortController();
    const heard = [];
    const signalled = () => heard.push('signal');
    target.addEventListener('x', () => heard.push('once'), { once: true });
    target.addEventListener('x', (event) => event.preventDefault(), { passive: true });
    target.addEventListener('x', signalled, { signal: controller.signal });
    expect(target.dispatchEvent(new Event('x', { cancelable: true }))).to.equal(true);
    controller.abort();
    target.dispatchEvent(new Event('x'));
    expect(heard).to.deep.equal(['once', 'signal']);
    expect(() => target.addEventListener('x', signalled, { signal: null })).to.throw(
      TypeError,
      'AbortSignal',
    );
  });

  it('takes a listener again once its signal has aborted', () => {
    const target = new EventTarget();
    const controller = new AbortController();
    const listener = {
      calls: 0,
      handleEvent() {
        this.calls++;
      },
    };
    target.addEventListener('x', listener, { signal: controller.signal });
    controller.abort();
    target.addEventListener('x', listener);
    target.addEventListener('x', listener);
    target.dispatchEvent(new Event('x'));
    expect(listener.calls).to.equal(1);
  });

  it('keeps listeners through adoption, and off the node', () => {
    const root = parseRoot('<a><b/></a>');
    const keys = Reflect.ownKeys(root.firstChild);
    let detail;
    root.firstChild.addEventListener('x', (event) => (detail = event.detail));
    expect(Reflect.ownKeys(root.firstChild)).to.deep.equal(keys);
    parseRoot('<c/>').append(root);
    root.firstChild.dispatchEvent(new CustomEvent('x', { detail: 7 }));
    expect(detail).to.equal(7);
  });

  it('refuses an event that is not ready', () => {
    const document = parseXml('<a/>');
    expectError(() => document.dispatchEvent(document.createEvent('Event')), 'InvalidStateError');
    expect(() => document.dispatchEvent(new globalThis.Event('x'))).to.throw(TypeError, "tridom's own");
    expect(() => parseXml('<a/>', { rules: 'w3c' }).dispatchEvent(new Event(''))).to.throw(EventException);
    document.addEventListener('x', (event) => document.dispatchEvent(event));
    expect(loggedBy(() => document.dispatchEvent(new Event('x')))[0].name).to.equal('InvalidStateError');
  });

  it('bubbles through 100,000 levels', () => {
    const root = parseRoot(`${'<d>'.repeat(100_000)}${'</d>'.repeat(100_000)}`);
    let leaf = root;
    while (leaf.firstChild) leaf = leaf.firstChild;
    let length;
    root.addEventListener('x', (event) => (length = event.composedPath().length));
    leaf.dispatchEvent(new FocusEvent('x', { bubbles: true, relatedTarget: leaf.parentNode }));
    expect(length).to.equal(100_001);
  });
});

describe('a listener that throws', () => {
  const error = new Error('broken');
  function throwAt(target) {
    let wentOn = false;
    target.addEventListener('x', () => {
      throw error;
    });
    target.addEventListener('x', () => (wentOn = true));
    const logged = loggedBy(() => target.dispatchEvent(new Event('x')));
    expect(wentOn).to.equal(true);
    return logged;
  }

  it('is logged where there is no window', () => {
    expect(throwAt(parseXml('<a/>'))).to.deep.equal([error]);
  });

  it("goes to the window's error event, which may cancel the logging", () => {
    const window = createWindow();
    let seen;
    window.onerror = (...given) => ((seen = given), true);
    expect(throwAt(window.document.body)).to.deep.equal([]);
    expect([seen[0], seen[4]]).to.deep.equal(['broken', error]);
  });

  it('is logged together with the error of an error listener', () => {
    const window = createWindow();
    window.addEventListener('error', () => {
      throw 'again';
    });
    expect(throwAt(window.document.body)).to.deep.equal(['again', error]);
  });
});

describe('event handler properties', () => {
  it('keep their place when replaced, and cancel by returning false', () => {
    const { body } = createWindow().document;
    const heard = [];
    body.onclick = () => heard.push('old');
    body.addEventListener('click', () => heard.push('listener'));
    body.onclick = () => (heard.push('new'), false);
    expect(body.dispatchEvent(new Event('click', { cancelable: true }))).to.equal(false);
    body.onclick = 'no function';
    body.click();
    expect(heard).to.deep.equal(['new', 'listener', 'listener']);
    expect(body.onclick).to.equal(null);
  });
});

describe('dispatch through shadow trees', () => {
  function build(mode) {
    const window = createWindow('<div><b></b></div>');
    const host = window.document.querySelector('div');
    const shadow = host.attachShadow({ mode });
    shadow.innerHTML = '<p><slot></slot></p><i></i>';
    const outside = [host, window.document.body, window.document.documentElement, window.document, window];
    return { window, host, shadow, outside, slot: shadow.querySelector('slot'), inner: shadow.lastChild };
  }

  function seenAt(place, target, event) {
    let seen = null;
    const listener = () =>
      (seen = { target: event.target, related: event.relatedTarget, path: event.composedPath() });
    place.addEventListener('x', listener);
    target.dispatchEvent(event);
    place.removeEventListener('x', listener);
    return seen;
  }

  it('retargets to the host, and only a composed event leaves', () => {
    const { host, shadow, inner, outside } = build('open');
    const seen = seenAt(host, inner, new Event('x', { composed: true }));
    expectSameNodes([seen.target, ...seen.path], [host, inner, shadow, ...outside]);
    const event = new Event('x', { bubbles: true });
    expect(seenAt(host, inner, event)).to.equal(null);
    expect(event.target).to.equal(null);
  });

  it('passes through a slot, which a closed tree hides from the outside', () => {
    const { host, shadow, slot, outside } = build('closed');
    const light = host.firstChild;
    const bubbling = () => new Event('x', { bubbles: true });
    expectSameNodes(seenAt(slot, light, bubbling()).path, [light, slot, slot.parentNode, shadow, ...outside]);
    expectSameNodes(seenAt(host, light, bubbling()).path, [light, ...outside]);
  });

  it('retargets the related target, and hides a move within the shadow tree', () => {
    const { window, host, slot, inner } = build('open');
    const from = (relatedTarget) => new FocusEvent('x', { bubbles: true, composed: true, relatedTarget });
    expect(seenAt(window, window.document.body, from(inner)).related === host).to.equal(true);
    expect(seenAt(host, slot, from(inner))).to.equal(null);
  });

  it('sets window.event only outside them', () => {
    const { window, host, inner } = build('open');
    const types = [];
    for (const target of [inner, host]) target.addEventListener('x', () => types.push(window.event?.type));
    inner.dispatchEvent(new Event('x', { composed: true }));
    expect([...types, window.event]).to.deep.equal([undefined, 'x', undefined]);
  });
});
