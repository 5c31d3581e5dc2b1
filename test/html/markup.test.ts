import { expect } from 'chai';
import { createWindow, parseHtml } from '../../lib/entries/html';
import { parseXml } from '../../lib/entries/index';
import { expectError, parseRoot } from '../dom/support';

const first = (markup, selector = 'body > *') =>
  parseHtml(`<!DOCTYPE html><body>${markup}`).querySelector(selector);

describe('markup in HTML documents', () => {
  it('escapes text and attribute values', () => {
    const p = first('<p>');
    p.setAttribute('title', '<"&\u00A0\'>');
    p.textContent = '<"&\u00A0>';
    expect(p.outerHTML).to.equal('<p title="&lt;&quot;&amp;&nbsp;\'&gt;">&lt;"&amp;&nbsp;&gt;</p>');
  });

  it('writes void, raw text, template and foreign elements as they came', () => {
    const markup =
      '<br><script>a<b</script>&lt;<template><td>&amp;</td></template><!--c-->' +
      '<svg viewBox="1" xmlns:xlink="u" xlink:href="#"><style>&lt;</style></svg>';
    expect(first(`<div>${markup}</div>`).innerHTML).to.equal(markup);
    expect(first('<script>a<b</script>').innerHTML).to.equal('a<b');
  });

  it('parses in the context of the element', () => {
    const row = first('<table><tr>', 'tr');
    row.innerHTML = '<td>a';
    expect(row.outerHTML).to.equal('<tr><td>a</td></tr>');
    const svg = first('<svg>');
    svg.innerHTML = '<lineargradient/>';
    expect([svg.firstChild.localName, svg.firstChild.namespaceURI]).to.eql([
      'linearGradient',
      svg.namespaceURI,
    ]);
    svg.innerHTML = null;
    expect(svg.childNodes).to.have.length(0);
  });

  it('parses within an element of any namespace', () => {
    const element = first('<p>').ownerDocument.createElementNS('urn:x', 'p:x');
    element.innerHTML = '<y>a</y><p>b</z></p>';
    expect(element.outerHTML).to.equal('<p:x><y>a</y><p>b</p></p:x>');
  });

  it('fills the content of a template', () => {
    const template = first('<template>');
    template.innerHTML = '<td>a';
    expect([template.childNodes.length, template.content.firstChild.outerHTML]).to.eql([0, '<td>a</td>']);
  });

  it('replaces and inserts around an element', () => {
    const p = first('<p>x</p>');
    const body = p.parentNode;
    for (const where of ['beforeBegin', 'afterbegin', 'beforeend', 'afterend'])
      p.insertAdjacentHTML(where, `<i>${where}`);
    expect(body.innerHTML).to.equal(
      '<i>beforeBegin</i><p><i>afterbegin</i>x<i>beforeend</i></p><i>afterend</i>',
    );
    p.outerHTML = '<hr>';
    expect(body.childNodes[1].nodeName).to.equal('HR');
    expectError(() => p.insertAdjacentHTML('afterend', ''), 'NoModificationAllowedError');
    expectError(() => p.insertAdjacentHTML('inside', ''), 'SyntaxError');
    expectError(() => (body.parentNode.outerHTML = ''), 'NoModificationAllowedError');
  });

  it('makes a fragment where a range starts', () => {
    const { document, Range } = createWindow('<table><tr><td>');
    const range = new Range();
    expect(range.createContextualFragment('<td>a').firstChild.nodeName).to.equal('#text');
    range.selectNodeContents(document.querySelector('tr'));
    expect(range.createContextualFragment('<td>a').firstChild.nodeName).to.equal('TD');
  });

  it('reads and writes declarative shadow roots only where asked to', () => {
    const markup =
      '<p><template shadowrootmode="open" shadowrootserializable=""><slot></slot></template>a</p>';
    const div = first('<div>');
    div.innerHTML = markup;
    expect(div.firstChild.shadowRoot).to.equal(null);
    div.setHTMLUnsafe(markup);
    expect([div.innerHTML, div.getHTML()]).to.eql(['<p>a</p>', '<p>a</p>']);
    expect(div.getHTML({ serializableShadowRoots: true })).to.equal(markup);
    expect(div.firstChild.getHTML({ shadowRoots: [div.firstChild.shadowRoot] })).to.equal(
      markup.slice(3, -4),
    );
  });

  it('writes a tree 100,000 deep', () => {
    const root = first('<b>');
    for (let depth = 1, at = root; depth < 100_000; depth++) at = at.appendChild(root.cloneNode());
    expect(root.outerHTML).to.have.length(700_000);
  });
});

describe('markup in XML documents', () => {
  it('uses the namespaces in scope', () => {
    const b = parseRoot('<a xmlns="urn:a" xmlns:p="urn:p"><b/></a>').firstChild;
    b.innerHTML = '<c/><p:d>&lt;</p:d>';
    expect(b.innerHTML).to.equal('<c xmlns="urn:a"/><p:d xmlns:p="urn:p">&lt;</p:d>');
    b.firstChild.outerHTML = 'text';
    expect(b.textContent).to.equal('text<');
  });

  it('refuses ill-formed markup, and keeps the children', () => {
    const root = parseRoot('<a>kept</a>');
    for (const markup of ['<b>', '</a><a>', '<p:b/>', '&nbsp;'])
      expectError(() => (root.innerHTML = markup), 'SyntaxError');
    expect(root.textContent).to.equal('kept');
    root.append(root.ownerDocument.createComment('--'));
    expectError(() => root.innerHTML, 'InvalidStateError');
  });

  it('writes the nodes that only Level 3 has', () => {
    const document = parseXml('<!DOCTYPE a [<!ENTITY e "<b/>c">]><a>&e;</a>', { entityReferences: true });
    expect(document.documentElement.outerHTML).to.equal('<a>&e;</a>');
    expect(parseXml('<a/>', { rules: 'w3c' }).createElement('b').outerHTML).to.equal('<b/>');
  });

  it('points to serialize for a tree that is too deep', () => {
    expect(() => parseRoot(`${'<a>'.repeat(20_000)}${'</a>'.repeat(20_000)}`).outerHTML).to.throw(
      'serialize()',
    );
  });
});
