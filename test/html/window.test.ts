import { expect } from 'chai';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createWindow, installGlobals, parseHtml } from '../../lib/entries/html';
import { expectError } from '../dom/support';

const url = 'https://example.test/a?b#c';
const next = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

describe('a window', () => {
  it('is the view of its document alone', () => {
    const window = createWindow();
    const parsed = new window.DOMParser().parseFromString('<p>', 'text/html');
    expect([window.self, window.top, window.document.defaultView].every((it) => it === window)).to.equal(
      true,
    );
    expect([parsed.defaultView, parsed.location, parseHtml('').defaultView]).to.eql([null, null, null]);
    expect(window.document.compatMode).to.equal('CSS1Compat');
  });

  it('shares prototypes, but owns the constructors that need a document', () => {
    const [one, two] = [createWindow(), createWindow()];
    class Special extends one.Text {}
    const nodes = [new one.Text('a'), new Special(), new one.Comment(), new one.DocumentFragment()];
    expect(nodes.every((node) => node.ownerDocument === one.document)).to.equal(true);
    expect([nodes[0] instanceof two.Text, nodes[1] instanceof Special, nodes[0].data]).to.eql([
      true,
      true,
      'a',
    ]);
    expect(new two.Range().startContainer === two.document).to.equal(true);
    expect(one.HTMLElement).to.equal(two.HTMLElement);
  });

  it('makes documents and instructions through their constructors', () => {
    const { Document, ProcessingInstruction, ShadowRoot, document } = createWindow();
    expect(new ProcessingInstruction('a').ownerDocument === document).to.equal(true);
    expectError(() => new ProcessingInstruction('a', '?>'), 'InvalidCharacterError');
    expect(new Document().createElement('A').tagName).to.equal('A');
    const parsed = Document.parseHTMLUnsafe('<p><template shadowrootmode=open>a');
    expect(parsed.querySelector('p').shadowRoot.textContent).to.equal('a');
    expect(() => new ShadowRoot()).to.throw(TypeError, 'Illegal constructor');
  });

  it('is the constructor of its own nodes', () => {
    const [one, two] = [createWindow('a<!--b-->'), createWindow()];
    const [text, comment] = one.document.body.childNodes;
    expect([
      text.constructor === one.Text,
      comment.constructor === one.Comment,
      text.constructor === two.Text,
    ]).to.eql([true, true, false]);
    expect(parseHtml('a').body.firstChild.constructor.name).to.equal('Text');
  });

  it('shows its elements by ID and name, behind its members', () => {
    const window = createWindow(
      '<p id=a><img name=b><svg id=b></svg><input name=c><i id=close><i id=toString>',
    );
    expect([window.a.localName, window.b.length, window.c, createWindow().a]).to.eql([
      'p',
      2,
      undefined,
      undefined,
    ]);
    expect([typeof window.close, typeof window.toString]).to.eql(['function', 'function']);
    window.b[0].remove();
    window.a = 1;
    expect([window.b.localName, window.a]).to.eql(['svg', 1]);
  });

  it('posts messages to itself, if it has the origin that is asked for', async () => {
    const window = createWindow('', { url });
    window.postMessage('lost', 'https://other.test');
    window.postMessage({ a: 1 }, url);
    const { data, origin, source } = await next(window, 'message');
    expect([data, origin, source === window]).to.eql([{ a: 1 }, 'https://example.test', true]);
    expectError(() => window.postMessage('', 'nowhere'), 'SyntaxError');
  });

  it('keeps its state to itself', () => {
    const [one, two] = [createWindow(), createWindow()];
    Object.assign(one, { name: 'one', innerWidth: 1, Node: null, setTimeout: null });
    one.navigator.language = 'fr';
    one.localStorage.key1 = 1;
    expect([one.localStorage.getItem('key1'), { ...one.localStorage }]).to.eql(['1', { key1: '1' }]);
    expect([two.name, two.innerWidth, two.navigator.language, two.localStorage.length]).to.eql([
      '',
      1024,
      'en-US',
      0,
    ]);
    expect([typeof two.Node, typeof two.setTimeout]).to.eql(['function', 'function']);
  });

  it('has a location and a history that load nothing', async () => {
    const window = createWindow('', { url });
    const { location, history, document } = window;
    expect([location.origin, location.pathname, location.search, location.hash]).to.eql([
      'https://example.test',
      '/a',
      '?b',
      '#c',
    ]);
    location.hash = 'd';
    expect((await next(window, 'hashchange')).oldURL).to.equal(url);
    history.pushState({ page: 2 }, '', '/two');
    expect([document.URL, history.state, history.length]).to.eql([
      'https://example.test/two',
      { page: 2 },
      3,
    ]);
    expectError(() => history.pushState(null, '', 'https://other.test/'), 'SecurityError');
    history.go(-2);
    await next(window, 'popstate');
    expect(`${location}`).to.equal(url);
  });

  it('runs timers and frames, and reports their errors', async () => {
    const window = createWindow();
    const { setTimeout, clearTimeout, requestAnimationFrame, cancelAnimationFrame } = window;
    const log = [];
    window.addEventListener('error', (event) => event.preventDefault(log.push(event.message)));
    setTimeout((word) => log.push(word), 0, 'timer');
    setTimeout(() => expect.fail('thrown'));
    clearTimeout(setTimeout(() => log.push('cleared')));
    cancelAnimationFrame(requestAnimationFrame(() => log.push('cancelled')));
    const time = await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    expect([log, typeof time]).to.eql([['timer', 'thrown'], 'number']);
    expect(() => setTimeout('code')).to.throw(TypeError, 'no script is run');
  });

  it('is still the target of its methods once they are taken off it', () => {
    const window = createWindow();
    const { addEventListener, dispatchEvent, Event } = window;
    let target;
    addEventListener('ping', (event) => (target = event.target));
    dispatchEvent(new Event('ping'));
    expect(target === window).to.equal(true);
  });

  it('answers media queries for its nominal size', () => {
    const { matchMedia } = createWindow();
    expect(['(min-width: 800px)', 'print'].map((query) => matchMedia(query).matches)).to.eql([true, false]);
  });

  it('stops its timers when it is closed', async () => {
    const window = createWindow();
    let calls = 0;
    window.setInterval(() => calls++, 1);
    window.requestAnimationFrame(() => calls++);
    window.close();
    window.setTimeout(() => calls++);
    await sleep(30);
    expect([calls, window.closed]).to.eql([0, true]);
  });

  it("has a browser's DOMParser and XMLSerializer", () => {
    const window = createWindow('', { url });
    const parse = (text, type) => new window.DOMParser().parseFromString(text, type);
    const svg = parse('<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg"/>', 'image/svg+xml');
    expect([svg.URL, svg.contentType, svg.firstChild instanceof window.SVGElement]).to.eql([
      url,
      'image/svg+xml',
      true,
    ]);
    expect(new window.XMLSerializer().serializeToString(svg)).to.equal(
      '<svg xmlns="http://www.w3.org/2000/svg"/>',
    );
    expect(parse('<a>', 'text/xml').querySelector('parsererror').textContent).to.include('line 1');
    expect(
      parse('<!DOCTYPE a PUBLIC "-//W3C//DTD XHTML 1.1//EN" "a"><a>&eacute;</a>', 'text/xml').lastChild
        .textContent,
    ).to.equal('é');
    expect(() => parse('', 'text/plain')).to.throw(TypeError, 'text/plain');
  });

  it('is collected once it is dropped, though its class lives on', async () => {
    setFlagsFromString('--expose-gc');
    const collectGarbage = runInNewContext('gc');
    class Shared extends createWindow().HTMLElement {}
    const use = (window) => {
      window.customElements.define('x-a', Shared);
      window.document.querySelector('p x-a:nth-child(1)').attachShadow({ mode: 'open' }).innerHTML = '<slot>';
      window.setInterval(() => window.location, 1000);
      installGlobals(window)();
      window.close();
      return new WeakRef(window);
    };
    const references = Array.from({ length: 20 }, () => use(createWindow('<p><x-a>text')));
    await sleep(0);
    collectGarbage();
    expect(references.filter((reference) => reference.deref() !== undefined)).to.have.length(0);
  });
});

describe('installGlobals', () => {
  it('shows a window globally, and then puts everything back', () => {
    const window = createWindow();
    const before = Object.getOwnPropertyDescriptors(globalThis);
    const undo = installGlobals(window);
    try {
      const { addEventListener, document, Event, setTimeout } = globalThis;
      let target;
      addEventListener('ping', (event) => (target = event.currentTarget));
      document.dispatchEvent(new Event('ping', { bubbles: true }));
      expect([target === window, globalThis.window === window]).to.eql([true, true]);
      expect(setTimeout).to.equal(before.setTimeout.value);
      expect(() => installGlobals(createWindow())).to.throw('one window at a time');
    } finally {
      undo();
    }
    expect(Object.getOwnPropertyNames(globalThis)).to.have.members(Object.getOwnPropertyNames(before));
    expect(globalThis.Event).to.equal(before.Event.value);
  });
});
