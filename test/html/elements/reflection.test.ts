import { expect } from 'chai';
import { parseHtml } from '../../../lib/entries/html';
import { expectError, page } from './support';

describe('element classes', () => {
  it('follow the name and the namespace', () => {
    const { document } = page(
      '<h2></h2><em></em><x-y></x-y><blink></blink><applet></applet><svg><g/><title/></svg><math></math>',
    );
    expect([...document.querySelectorAll('body *')].map((element) => element.constructor.name)).to.eql([
      ...['HTMLHeadingElement', 'HTMLElement', 'HTMLElement', 'HTMLUnknownElement', 'HTMLUnknownElement'],
      ...['SVGSVGElement', 'SVGGraphicsElement', 'SVGElement', 'MathMLElement'],
    ]);
  });

  it('cannot be constructed', () => {
    const { window } = page();
    for (const name of ['HTMLElement', 'HTMLDivElement', 'HTMLFormElement', 'SVGElement', 'DOMTokenList']) {
      expect(() => new window[name]()).to.throw(TypeError, 'Illegal constructor');
    }
  });

  it('give a plain element no field that a bare Element lacks', () => {
    const { document } = page();
    const fieldsIn = (namespace) => Reflect.ownKeys(document.createElementNS(namespace, 'a'));
    expect(fieldsIn(null)).to.include.members(fieldsIn(document.body.namespaceURI));
  });
});

describe('a reflected attribute', () => {
  const readings = [
    ['<td colspan=" 3x">', 'colSpan', 3],
    ['<td colspan=5000>', 'colSpan', 1000],
    ['<td rowspan=-1>', 'rowSpan', 1],
    ['<ol start=2147483648>', 'start', 1],
    ['<input>', 'maxLength', -1],
    ['<input type=EMAIL>', 'type', 'email'],
    ['<input type=constructor>', 'type', 'text'],
    ['<input size=0>', 'size', 20],
    ['<img>', 'crossOrigin', null],
    ['<img crossorigin>', 'crossOrigin', 'anonymous'],
    ['<img src=../c>', 'src', 'https://example.test/c'],
    ['<img src=http://[>', 'src', 'http://['],
    ['<form>', 'action', 'https://example.test/a/b'],
    ['<meter value=9 max=4>', 'value', 4],
    ['<progress value=1 max=4>', 'position', 0.25],
    ['<a>', 'tabIndex', 0],
    ['<p>', 'tabIndex', -1],
    ['<p hidden=UNTIL-found>', 'hidden', 'until-found'],
    ['<p translate=no><b>', 'translate', false],
    ['<p contenteditable><b>', 'isContentEditable', true],
    ['<p aria-label=x>', 'ariaLabel', 'x'],
  ];
  for (const [markup, property, value] of readings) {
    it(`reads ${property} of ${markup} as ${value}`, () => {
      const { document } = page(markup.startsWith('<td') ? `<table>${markup}` : markup);
      expect([...document.querySelectorAll('*')].at(-1)[property]).to.equal(value);
    });
  }

  it('converts what is assigned, or refuses it', () => {
    const input = page('<input>').$('input');
    Object.assign(input, {
      required: 1,
      disabled: 0,
      maxLength: '7.9',
      placeholder: null,
      role: null,
      width: -1,
    });
    expectError(() => (input.maxLength = -1), 'IndexSizeError');
    expectError(() => (input.size = 0), 'IndexSizeError');
    expectError(() => (input.contentEditable = 'maybe'), 'SyntaxError');
    expect(input.outerHTML).to.equal('<input required="" maxlength="7" placeholder="null" width="0">');
  });

  it('answers as Level 2 does under w3c rules', () => {
    const answers = (rules) => {
      const [form] = parseHtml('<form action=x><input align=TOP>', {
        rules,
        url: 'https://example.test/',
      }).forms;
      return [form.action, form[0].align, form[0].maxLength];
    };
    expect(answers('w3c')).to.eql(['x', 'top', 0]);
    expect(answers('whatwg')).to.eql(['https://example.test/x', 'TOP', -1]);
  });
});

describe('a link', () => {
  it('shows and changes the parts of its URL, against the base element', () => {
    const { $ } = page('<base href="/base/"><a href="x?q#h" rel="a b"></a><area>');
    expect([$('a').origin, $('a').pathname, $('a').search, $('a').relList[1]]).to.eql([
      'https://example.test',
      '/base/x',
      '?q',
      'b',
    ]);
    $('base').remove();
    $('a').port = 8;
    expect(String($('a'))).to.equal('https://example.test:8/a/x?q#h');
    expect([$('area').href, $('area').protocol]).to.eql(['', ':']);
  });

  it('is followed only within its document', () => {
    const { window, $ } = page('<a href=#top><b></b></a><a id=away href=/away></a>');
    $('b').click();
    $('#away').click();
    expect(window.location.href).to.equal('https://example.test/a/b#top');
  });
});

describe('dataset', () => {
  it('maps keys to attributes both ways', () => {
    const p = page('<p data-a-b=1 data-gone=2 id=x>').$('p');
    p.dataset.fooBar = 3;
    p.dataset['__proto__'] = 4;
    delete p.dataset.gone;
    expect(Object.entries(p.dataset)).to.eql([
      ['aB', '1'],
      ['fooBar', '3'],
      ['__proto__', '4'],
    ]);
    expect([p.getAttribute('data-foo-bar'), 'a-b' in p.dataset]).to.eql(['3', false]);
    expectError(() => (p.dataset['a-b'] = ''), 'SyntaxError');
  });
});

describe('a template', () => {
  it('keeps its content in an inert document, through cloning and adoption', () => {
    const { document, $ } = page('<template><b>x</b></template>');
    const copy = $('template').cloneNode(true);
    expect([copy.innerHTML, copy.content.ownerDocument.defaultView]).to.eql(['<b>x</b>', null]);
    const other = document.implementation.createHTMLDocument();
    other.body.append(copy);
    expect(copy.content.firstChild.ownerDocument).to.equal(
      other.createElement('template').content.ownerDocument,
    );
  });
});

describe('innerText and outerText', () => {
  it('turn line ends into br elements, and join the text around', () => {
    const { $ } = page('<p>a<b></b>d</p><i></i>');
    $('b').outerText = 'b\r\nc';
    $('i').innerText = '<\n';
    expect([$('p').innerHTML, $('p').childNodes.length, $('i').innerHTML]).to.eql([
      'ab<br>cd',
      3,
      '&lt;<br>',
    ]);
  });

  it('keeps a long class list in step with its attribute', () => {
    const { classList } = page().document.body;
    classList.value = ' a a b c d e f g h i ';
    classList.add('j', 'a', 'j');
    classList.add('k', 'j', 'k');
    classList.toggle('l');
    classList.remove('b');
    expect([classList.value, classList.contains('k'), classList.contains('b')]).to.eql([
      'a c d e f g h i j k l',
      true,
      false,
    ]);
    classList.value = 'm n o p q r s t u';
    expect(classList.contains('k')).to.equal(false);
  });
});
