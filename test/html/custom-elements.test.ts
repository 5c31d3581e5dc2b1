import { expect } from 'chai';
import { createWindow, installGlobals } from '../../lib/entries/html';
import { expectError } from '../dom/support';

function setUp(markup = '') {
  const window = createWindow(`<!DOCTYPE html><main>${markup}</main>`);
  const log = [];
  window.addEventListener('error', (event) => {
    log.push(event.error.name);
    event.preventDefault();
  });
  class Logged extends window.HTMLElement {
    static observedAttributes = ['a'];
    constructor() {
      super();
      log.push('constructed');
    }
    connectedCallback() {
      log.push('connected');
    }
    disconnectedCallback() {
      log.push('disconnected');
    }
    adoptedCallback() {
      log.push('adopted');
    }
    attributeChangedCallback(name, oldValue, value) {
      log.push(`${name}: ${oldValue} to ${value}`);
    }
  }
  const { document, customElements } = window;
  return {
    window,
    document,
    customElements,
    main: document.querySelector('main'),
    Logged,
    taken: () => log.splice(0),
  };
}

describe('custom elements', () => {
  it('are upgraded by their definition, in shadow trees too but not in templates', () => {
    const markup =
      '<x-a a=1 b=2></x-a><p><template shadowrootmode=open><x-a></x-a></template></p><template><x-a></x-a></template>';
    const { customElements, main, Logged, taken } = setUp(markup);
    expect(main.firstChild.matches(':defined')).to.equal(false);
    customElements.define('x-a', Logged);
    expect(taken()).to.eql(['constructed', 'a: null to 1', 'connected', 'constructed', 'connected']);
    expect([main.firstChild instanceof Logged, main.firstChild.matches(':defined')]).to.eql([true, true]);
    main.innerHTML = '<template><x-a></x-a></template>';
    expect(taken()).to.eql(['disconnected', 'disconnected']);
  });

  it('hear of each step of their life', () => {
    const { document, customElements, main, Logged, taken } = setUp();
    customElements.define('x-a', Logged);
    const element = document.createElement('x-a');
    element.setAttribute('a', '1');
    element.setAttribute('b', '1');
    main.append(element);
    expect(taken()).to.eql(['constructed', 'a: null to 1', 'connected']);
    element.cloneNode();
    expect(taken()).to.eql(['constructed', 'a: null to 1']);
    main.moveBefore(element, null);
    expect(taken()).to.eql(['disconnected', 'connected']);
    setUp().main.append(element);
    element.removeAttribute('a');
    expect(taken()).to.eql(['disconnected', 'adopted', 'connected', 'a: 1 to null']);
  });

  it('come from new and from markup', () => {
    const { customElements, main, Logged, taken } = setUp();
    expect(() => new Logged()).to.throw(TypeError, 'Illegal constructor');
    customElements.define('x-a', Logged);
    expect(new Logged().outerHTML).to.equal('<x-a></x-a>');
    main.innerHTML = '<x-a a=1></x-a>';
    expect(taken()).to.eql(['constructed', 'constructed', 'a: null to 1', 'connected']);
  });

  it('can extend a built-in element', () => {
    const { window, document, customElements, main } = setUp('<template is=x-a></template>');
    class Custom extends window.HTMLTemplateElement {}
    customElements.define('x-a', Custom, { extends: 'template' });
    const made = document.createElement('template', { is: 'x-a' });
    expect([main.firstChild, made, made.cloneNode()].map((it) => it instanceof Custom)).to.eql([
      true,
      true,
      true,
    ]);
    expect(made.outerHTML).to.equal('<template is="x-a"></template>');
  });

  it('report a faulty constructor to the window', () => {
    const { window, document, customElements, Logged, taken } = setUp('<x-b></x-b>');
    customElements.define(
      'x-a',
      class extends window.HTMLElement {
        constructor() {
          super();
          this.id = 'too early';
        }
      },
    );
    expect(document.createElement('x-a')).to.be.instanceOf(window.HTMLUnknownElement);
    customElements.define(
      'x-b',
      class extends Logged {
        constructor() {
          super();
          throw new RangeError();
        }
      },
    );
    expect(taken()).to.eql(['NotSupportedError', 'constructed', 'RangeError']);
  });

  it('have internals, with states for selectors', () => {
    const { customElements, document, Logged } = setUp();
    customElements.define('x-a', Logged);
    const element = new Logged();
    const root = element.attachShadow({ mode: 'closed' });
    const { states, shadowRoot } = element.attachInternals();
    states.add('busy');
    expect([shadowRoot === root, element.matches(':state(busy)'), element.matches(':state(idle)')]).to.eql([
      true,
      true,
      false,
    ]);
    expectError(() => element.attachInternals(), 'NotSupportedError');
    expectError(() => document.createElement('x-b').attachInternals(), 'NotSupportedError');
  });

  it('are defined once, under a valid name', async () => {
    const { customElements, Logged } = setUp();
    const waiting = customElements.whenDefined('x-a');
    expectError(() => customElements.define('plain', Logged), 'SyntaxError');
    expect(() => customElements.define('x-a', () => {})).to.throw(TypeError);
    customElements.define('x-a', Logged);
    expectError(() => customElements.define('x-b', Logged), 'NotSupportedError');
    expectError(() => customElements.define('x-a', class extends Logged {}), 'NotSupportedError');
    expect([await waiting, customElements.get('x-a'), customElements.getName(Logged)]).to.eql([
      Logged,
      Logged,
      'x-a',
    ]);
  });

  it('keep windows apart, even where they share a class', () => {
    const [one, two, three] = [setUp(), setUp(), setUp()];
    const { Logged } = one;
    one.customElements.define('x-a', Logged);
    two.customElements.define('x-b', Logged);
    expect(three.document.createElement('x-a')).not.to.be.instanceOf(Logged);
    expect(one.document.createElement('x-a').ownerDocument === one.document).to.equal(true);
    expect(new Logged().ownerDocument.defaultView).to.equal(null);
    const undo = installGlobals(one.window);
    const made = new Logged();
    undo();
    expect([made.localName, made.ownerDocument === one.document]).to.eql(['x-a', true]);
  });
});
